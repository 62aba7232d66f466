/** Rewrites the text inside some strings and sigils of a file, and copies all the rest. */
import { offRegions } from "../formatter/off-regions";
import { isHeredoc } from "../formatter/strings";
import { contains } from "../formatter/written-text";
import { parseSource } from "../parser/parse";
import {
  type Node,
  type Quoted,
  type SigilNode,
  type StringNode,
  is,
  isNode,
} from "../quoted/node";
import { prewalk } from "../quoted/walking/walk";
import { sigilCloser } from "../tokenizer/strings";
import { type Settled, withUnixLineEnds } from "../verify/settle";
import { formatExamples } from "./format";
import type { LineNote, Rewritten, SnippetFormatter } from "./snippet";
import { indented, placed, sameLines, shifted } from "./snippet";

type Literal = StringNode | SigilNode;

export interface LiteralRewrite {
  readonly literal: Literal;
  /** Is given the text as written, less a heredoc's indentation and the `\` before a delimiter. */
  rewrite(lines: readonly string[]): Rewritten;
}

/** Says whether a node is, or directly holds, a literal to rewrite. */
export type LiteralRule = (node: Node) => LiteralRewrite | null;

/** The text of `@doc` and `@moduledoc`. The plugin does not take `@typedoc`. */
export function docsRule(formatter: SnippetFormatter): LiteralRule {
  return (node) => {
    const named = is(node, "attribute") ? node.args[0] : null;
    if (!is(named, "call") || named.args.length !== 1) return null;
    if (named.form !== "doc" && named.form !== "moduledoc") return null;
    const [literal] = named.args;
    const isText =
      is(literal, "string") ||
      (is(literal, "sigil") && /^sigil_[sS]$/.test(literal.form) && literal.args[1].length === 0);
    if (!isText) return null;
    const hasEscapes = literal.form !== "sigil_S";
    return { literal, rewrite: (lines) => formatExamples(lines, hasEscapes, formatter) };
  };
}

/** `null` if it has an interpolation. */
function contentOf(literal: Literal): string | null {
  const parts: readonly Quoted[] = literal.kind === "sigil" ? literal.args[0].args : literal.args;
  return parts.length === 1 && typeof parts[0] === "string" ? parts[0] : null;
}

/** The source of `literal` with other lines in it. */
function respelled(file: string, literal: Literal, lines: readonly string[]): string {
  const { start, end, spelling } = literal;
  const opening = file.slice(start, file.indexOf(spelling, start) + spelling.length);
  const closer = sigilCloser(spelling);
  const closing = file.slice(file.lastIndexOf(closer, end - closer.length), end);
  const escaped = lines.map((line) => line.replaceAll(closer, `\\${closer}`));
  if (!isHeredoc(spelling)) return opening + escaped.join("\n") + closing;
  const margin = file.slice(file.lastIndexOf("\n", end - 1) + 1, end - closing.length);
  return `${opening}\n${escaped.map((line) => indented(line, margin)).join("\n")}${margin}${closing}`;
}

/** Throws `ElixirSyntaxError`. */
export function rewriteLiterals(original: string, rules: readonly LiteralRule[]): Settled {
  const file = withUnixLineEnds(original);
  // An error's offsets must be those of the caller's text.
  if (file !== original) parseSource(original);
  const parsed = parseSource(file);
  const found: LiteralRewrite[] = [];
  prewalk(parsed.quoted, (quoted) => {
    if (isNode(quoted)) found.push(...rules.flatMap((rule) => rule(quoted) ?? []));
  });

  const off = offRegions(parsed);
  let [text, copied] = ["", 0];
  const notes: LineNote[] = [];
  for (const { literal, rewrite } of found.sort((a, b) => a.literal.start - b.literal.start)) {
    const written = contentOf(literal)?.split("\n");
    if (!written || off.some((region) => contains(region, literal))) continue;
    const rewritten = rewrite(written);
    notes.push(...shifted(rewritten.notes, literal.line - (isHeredoc(literal.spelling) ? 0 : 1)));
    if (sameLines(written, rewritten.lines)) continue;
    text += file.slice(copied, literal.start) + respelled(file, literal, rewritten.lines);
    copied = literal.end;
  }
  const left = notes.length === 0 ? [] : placed(notes, file.split("\n"));
  return { text: text + file.slice(copied), left };
}
