/**
 * The Prettier plugin. Prettier's printer has other rules for what fits than Elixir's, so the
 * "parser" does all the formatting and the printer only hands over the finished lines.
 */
import { dirname, resolve } from "node:path";
import type { Doc, Parser, ParserOptions, Printer, SupportLanguage } from "prettier";
import { builders } from "prettier/doc";
import { Workspace } from "../config/workspace";
import { isBelow } from "../files/disk";
import { type LanguageName, formatterFor, LANGUAGES } from "../languages/index";
import type { Language } from "../languages/language";
import { toProblem } from "../problems/problem";
import {
  type CommentSyntax,
  ELIXIR_COMMENTS,
  HEEX_COMMENTS,
  hasIgnorePragma,
  hasPragma,
  withPragma,
} from "./pragmas";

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
    return (await formatterFor(source, { language, settings, path })).settle(source).text;
  } catch (error) {
    throw failure(error, path);
  }
}

/** Prettier would hand the text back unchanged, and `--check` would pass it. */
function refuseRange(text: string, options: ParserOptions, { pragma }: CommentSyntax): void {
  // Prettier measures the text before it inserts a pragma.
  const length = text.length - (options.insertPragma && text.includes(pragma) ? pragma.length : 0);
  if (options.parentParser || (options.rangeStart === 0 && options.rangeEnd >= length)) return;
  throw new Error("exfmt's plugin formats whole files only; for a range, use `exfmt lsp`");
}

function parserOf(
  astFormat: string,
  language: LanguageName,
  comments: CommentSyntax,
): Parser<Formatted> {
  return {
    astFormat,
    async parse(text, options) {
      refuseRange(text, options, comments);
      return { text: await format(text, language, options), sourceLength: text.length };
    },
    hasPragma: (text) => hasPragma(comments, text),
    hasIgnorePragma: (text) => hasIgnorePragma(comments, text),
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

function printerOf(comments: CommentSyntax): Printer {
  return {
    print: ({ node }) => linesOf((node as Formatted).text),
    insertPragma: (text) => withPragma(comments, text),
  };
}

function describe({ title, extensions, editorIds }: Language, parser: string): SupportLanguage {
  return {
    name: title,
    parsers: [parser],
    extensions: [...extensions],
    vscodeLanguageIds: [...editorIds],
  };
}

export const languages: SupportLanguage[] = [
  describe(LANGUAGES.elixir, "elixir"),
  describe(LANGUAGES.template, "heex"),
];

export const parsers: Record<string, Parser> = {
  elixir: parserOf("exfmt", "elixir", ELIXIR_COMMENTS),
  heex: parserOf("exfmt-heex", "template", HEEX_COMMENTS),
};

export const printers: Record<string, Printer> = {
  exfmt: printerOf(ELIXIR_COMMENTS),
  "exfmt-heex": printerOf(HEEX_COMMENTS),
};

export default { languages, parsers, printers };
