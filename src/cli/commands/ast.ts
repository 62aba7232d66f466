import { resolve } from "node:path";
import { render } from "../../algebra/render";
import { decode, readBytes } from "../../files/read";
import { type Parsed, parse } from "../../parser/parse";
import { toProblem } from "../../problems/problem";
import { inspect } from "../../quoted/terms/inspect";
import { type Term, toTerm } from "../../quoted/terms/term";
import { fold } from "../../quoted/walking/fold";
import { type Command, Status } from "../command";
import { stdout } from "../output";
import { showError } from "../reporters/text";

/** The width of `IO.inspect`. */
const WIDTH = 80;

/** `JSON.stringify` recurses, and a long pipeline is deeper than the stack. */
function termAsJson(root: Term): string {
  const commas = (parts: string[]): string =>
    parts.reduce((joined, part, index) => (index === 0 ? part : `${joined},${part}`), "");
  return fold<Term, string>(root, (term) => {
    if (Array.isArray(term)) return [term, (parts) => `[${commas(parts)}]`];
    if (typeof term !== "object" || !("tuple" in term)) return [[], () => JSON.stringify(term)];
    return [term.tuple, (parts) => `{"tuple":[${commas(parts)}]}`];
  });
}

function asJson({ quoted, comments }: Parsed): string {
  const table = JSON.stringify(comments, [
    "line",
    "column",
    "previous_eol_count",
    "next_eol_count",
    "text",
  ]);
  return `{"quoted":${termAsJson(toTerm(quoted))},"comments":${table}}`;
}

export const command: Command = {
  description: "Print a file's quoted form",
  operands: ["<file>"],
  flags: [{ name: "json", help: "print {quoted, comments} as JSON, with the tree as a term" }],
  examples: [
    ["exfmt ast lib/cart.ex", "Show the tree as Elixir's inspect would"],
    ["echo 'a |> f()' | exfmt ast -", "Show the tree of a snippet"],
    ["exfmt ast --json lib/cart.ex", "Give the tree and the comments to another program"],
  ],
  async run([file], flags) {
    const path = resolve(file === "-" ? "stdin" : file);
    let text = "";
    try {
      text = decode(readBytes(file === "-" ? 0 : path)).text;
      const parsed = parse(text);
      const shown = flags.has("json")
        ? asJson(parsed)
        : render(inspect(toTerm(parsed.quoted)), WIDTH);
      stdout.write(`${shown}\n`);
      return Status.Done;
    } catch (error) {
      showError(toProblem(error, path, text));
      return Status.Error;
    }
  },
};
