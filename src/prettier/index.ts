/**
 * The Prettier plugin. Prettier's printer has other rules for what fits than Elixir's, so the
 * "parser" does all the formatting and the printer only hands over the finished lines.
 */
import { dirname, resolve } from "node:path";
import type { Doc, Parser, ParserOptions, Printer, SupportLanguage } from "prettier";
import { builders } from "prettier/doc";
import { isBelow } from "../files/disk";
import { toProblem } from "../problems/problem";
import { Workspace } from "../config/workspace";
import { type LanguageName, formatterFor } from "../languages/index";

interface Formatted {
  readonly text: string;
  readonly sourceLength: number;
}

/** A transcript parses, as `iex > 1 + 1`, but it is not code. */
const IEX_PROMPT = /^\s*iex(?:\(.*?\)\d*)?>/m;

/** Prettier draws a code frame for an error that has a `loc`. */
function failure(error: unknown, path: string): Error {
  const { message, place, path: where } = toProblem(error, path);
  const at = place ? `${place.line}:${place.column}` : null;
  if (where !== path) return new Error(`${where}${at ? `:${at}` : ""}: ${message}`);
  if (!place) return new Error(message);
  const loc = { start: { line: place.line, column: place.column } };
  return Object.assign(new SyntaxError(`${message} (${at})`), { loc });
}

async function format(
  text: string,
  language: LanguageName,
  options: ParserOptions,
): Promise<string> {
  if (options.parentParser && IEX_PROMPT.test(text)) throw new Error("this is an IEx session");
  const path = resolve(options.filepath || "stdin.exs");
  try {
    // A new workspace each time, as an editor keeps Prettier running while configurations change.
    const cwd = isBelow(path, process.cwd()) ? process.cwd() : dirname(path);
    const { settings } = new Workspace({ cwd }).fileAt(path);
    // A fence comes without its last line end.
    const source = options.parentParser ? `${text}\n` : text;
    return (await formatterFor(source, { language, settings })).settle(source).text;
  } catch (error) {
    throw failure(error, path);
  }
}

function parserOf(language: LanguageName): Parser<Formatted> {
  return {
    astFormat: "exfmt",
    parse: async (text, options) => ({
      text: await format(text, language, options),
      sourceLength: text.length,
    }),
    locStart: () => 0,
    locEnd: ({ sourceLength }) => sourceLength,
  };
}

/** `hardline` trims the line that it ends, which would change a heredoc. `literalline` does not. */
function linesOf(text: string): Doc {
  const lines = text.split("\n");
  const last = lines.pop() as string;
  const { hardline, literalline } = builders;
  return [...lines.flatMap((line) => [line, /[ \t]$/.test(line) ? literalline : hardline]), last];
}

export const languages: SupportLanguage[] = [
  {
    name: "Elixir",
    parsers: ["elixir"],
    extensions: [".ex", ".exs"],
    vscodeLanguageIds: ["elixir"],
  },
  { name: "HEEx", parsers: ["heex"], extensions: [".heex"], vscodeLanguageIds: ["phoenix-heex"] },
];

export const parsers: Record<string, Parser> = {
  elixir: parserOf("elixir"),
  heex: parserOf("template"),
};

export const printers: Record<string, Printer> = {
  exfmt: { print: ({ node }) => linesOf((node as Formatted).text) },
};

export default { languages, parsers, printers };
