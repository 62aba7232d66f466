/** The formatters for code inside prose: examples in docs, and fences in Markdown. Load it only when needed. */
import { type LiteralRule, docsRule, rewriteLiterals } from "../doctests/literals";
import { type SnippetFormatter, placed } from "../doctests/snippet";
import { formatFences } from "../markdown/format";
import { is } from "../quoted/node";
import { settleCode } from "../verify/settle-code";
import type { FileFormatter, ProjectOptions } from "./language";
import { usesMarkdownPlugin } from "./markdown";

/** Which kinds of text inside an Elixir file are to be formatted. */
export interface ProseKinds {
  readonly docs: boolean;
  /** `~M`, which holds Markdown. */
  readonly sigils: boolean;
}

async function loadSnippetFormatter(
  options: ProjectOptions,
  text: string,
): Promise<SnippetFormatter> {
  const heex = options.heex && text.includes("~H") ? await import("../heex/index") : null;
  const helpers = { sigils: heex?.sigilSettler(options) };
  return {
    options,
    settle: (code, lineLength = options.lineLength) =>
      settleCode(code, { ...options, lineLength }, helpers),
  };
}

export async function loadFenceFormatter(
  options: ProjectOptions,
  source: string,
): Promise<FileFormatter> {
  const formatter = await loadSnippetFormatter(options, source);
  return {
    settle(text) {
      const written = text.split("\n");
      const { lines, notes } = formatFences(written, formatter, usesMarkdownPlugin(options));
      return { text: lines.join("\n"), left: placed(notes, written) };
    },
  };
}

/** Formats the prose of an Elixir file, and then has `code` format the rest. */
export async function withProse(
  code: FileFormatter,
  kinds: ProseKinds,
  options: ProjectOptions,
  source: string,
): Promise<FileFormatter> {
  const formatter = await loadSnippetFormatter(options, source);
  const forDocs = {
    ...formatter,
    options: { ...options, lineLength: options.doctestLineLength ?? options.lineLength },
  };
  const sigilRule: LiteralRule = (literal) =>
    is(literal, "sigil") && literal.form === "sigil_M"
      ? { literal, rewrite: (lines) => formatFences(lines, formatter, true) }
      : null;
  const rules = [...(kinds.docs ? [docsRule(forDocs)] : []), ...(kinds.sigils ? [sigilRule] : [])];
  return {
    settle(text) {
      const prose = rewriteLiterals(text, rules);
      // Notes and errors are placed in the caller's text, whose lines the prose may have moved.
      const alone = code.settle(text);
      return {
        text: prose.text === text ? alone.text : code.settle(prose.text).text,
        left: [...prose.left, ...alone.left].sort((a, b) => a.line - b.line),
      };
    },
  };
}
