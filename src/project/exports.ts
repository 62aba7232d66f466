/** What the project's own modules export, which tells whose function an imported call is. */
import { type Node, type Quoted, is, isNode } from "../quoted/node";
import { ElixirSyntaxError } from "../tokenizer/error";
import { Code } from "../rewrite/code";
import type { ExportsLookup } from "../names/bindings";
import { definitionAt, signaturesOf } from "../names/definitions";
import { SourceExports } from "../names/module-exports";
import { findOption } from "../names/shapes";

const DEFINES_NOTHING = new Set(
  "alias defexception defimpl defmodule defoverridable defstruct import require".split(" "),
);

/** Whether a module's body holds anything that may define functions out of sight. */
function mayGenerate(code: Code, module: string): boolean {
  const bodies = code
    .nodes("call")
    .filter(({ form }) => form === "defmodule" || form === "defprotocol")
    .filter(({ args }) => isNode(args[0]) && code.moduleOf(args[0]) === module)
    .map(({ args }) => findOption(args.slice(1), "do")?.right ?? []);
  return bodies
    .flatMap((body): readonly Quoted[] => (is(body, "block") ? body.args : [body]))
    .some((statement) => {
      if (is(statement, "attribute")) return (statement.args[0] as Node).form === "before_compile";
      if (!is(statement, "call")) return true;
      return !DEFINES_NOTHING.has(statement.form) && definitionAt(statement) === null;
    });
}

function addExports(found: SourceExports, text: string, module: string): void {
  try {
    const code = new Code(text, { isRelevant: () => false });
    const own = code.definitions().filter(({ node }) => code.scope(node).module === module);
    const exported = own.filter(({ isPrivate }) => !isPrivate);
    const macros = exported.filter(
      ({ node }) => node.form !== "def" && node.form !== "defdelegate",
    );
    for (const signature of signaturesOf(exported)) found.add(signature);
    for (const signature of signaturesOf(macros)) found.macros.add(signature);
    if (mayGenerate(code, module)) found.isComplete = false;
  } catch (error) {
    // The file is reported when its own turn comes.
    if (!(error instanceof ElixirSyntaxError)) throw error;
    found.isComplete = false;
  }
}

/** `readAll` gives the text of each Elixir file. It is called once, and only if there is a question. */
export function projectExports(readAll: () => readonly string[]): ExportsLookup {
  const answers = new Map<string, ReadonlySet<string> | null>();
  let texts: readonly string[] | undefined;
  return (module) => {
    if (!answers.has(module)) {
      const definer = new RegExp(
        `\\bdef(?:module|protocol)[ (][\\w.]*\\b${module.split(".").at(-1)}\\b`,
      );
      const candidates = (texts ??= readAll()).filter((text) => definer.test(text));
      const signatures = new SourceExports();
      for (const text of candidates) addExports(signatures, text, module);
      answers.set(module, signatures.size > 0 ? signatures : null);
    }
    return answers.get(module) ?? null;
  };
}
