/** Where in its source a part of a tree was written. A changed copy answers for its original. */
import { outerEnd, outerStart } from "./extent";
import { type AliasNode, Flag, type Node, type Quoted, isNode } from "../node";
import { childrenOf } from "../walking/rebuild";
import type { Range, SourceText } from "./source-text";
import { readUnicodeWord } from "../spelling/unicode-words";

const PLAIN_NAME = /^[\w?!]+$/;
/** Between the segments of an alias there may be comments, which could hold any word. */
const SEGMENT_OR_COMMENT = /[A-Z]\w*|#.*/g;

const sourceOf = (parsed: Node): SourceText => parsed.source as SourceText;

/** The parsed node that a pair or a bare list starts or ends with. */
function edgeNode(quoted: Quoted, edge: 0 | -1): Node | null {
  let item: Quoted | undefined = quoted;
  while (item !== undefined && !isNode(item)) item = childrenOf(item).at(edge);
  return item?.original ?? null;
}

/** As `rangeOf`, but with any parentheses around a node. */
export function outerRangeOf(quoted: Quoted): Range | null {
  const first = edgeNode(quoted, 0);
  const last = edgeNode(quoted, -1);
  if (!first || first.source !== last?.source || last.end < first.start) return null;
  return sourceOf(first).rangeOf(outerStart(first), outerEnd(last));
}

/** The range of a node, of a pair such as `a: 1`, or of a bare list. `null` if it is new. */
export function rangeOf(quoted: Quoted): Range | null {
  return isNode(quoted) ? quoted.range : outerRangeOf(quoted);
}

/** A name may be written in another Unicode form than the tree's, and so at another length. */
function wordRange(parsed: Node, name: string): Range {
  const source = sourceOf(parsed);
  const { anchor } = parsed;
  const isAsWritten = PLAIN_NAME.test(name) || source.text.startsWith(name, anchor);
  const end = isAsWritten ? undefined : readUnicodeWord(source.text, anchor)?.end;
  return source.rangeOf(anchor, end ?? anchor + name.length);
}

/**
 * The range of a name alone: that of a local or remote call, a variable, an attribute, or a keyword
 * key without its colon. A quoted name has its quotes. `null` for other nodes, and for new ones.
 */
export function nameRange(node: Node): Range | null {
  const parsed = node.original;
  if (!parsed || parsed.flags & Flag.FromInterpolation) return null;
  if (parsed.flags & Flag.KeywordFormat) {
    return sourceOf(parsed).rangeOf(parsed.start, parsed.end - ":".length);
  }
  switch (parsed.kind) {
    case "remoteCall":
      return sourceOf(parsed).rangeOf(parsed.anchor, parsed.form.end);
    case "call":
    case "variable":
      return wordRange(parsed, parsed.form);
    case "attribute":
      return nameRange(parsed.args[0] as Node);
    default:
      return null;
  }
}

/** A range for each of an alias's `args`, as in `Shop`, `Cart`. `null` for a new alias. */
export function segmentRanges(alias: AliasNode): Range[] | null {
  const parsed = alias.original;
  if (parsed?.kind !== "alias") return null;
  const source = sourceOf(parsed);
  const [head] = parsed.args;
  const ranges = isNode(head) ? [head.range as Range] : [];
  const from = isNode(head) ? outerEnd(head) : parsed.start;
  for (const match of source.text.slice(from, parsed.end).matchAll(SEGMENT_OR_COMMENT)) {
    const start = from + match.index;
    if (match[0][0] !== "#") ranges.push(source.rangeOf(start, start + match[0].length));
  }
  return ranges;
}
