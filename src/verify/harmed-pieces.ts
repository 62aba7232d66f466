/**
 * Finds the smallest expressions that must stay as written for a file to be formatted safely.
 *
 * exfmt gives Elixir's layout, faults included: `(a not in b) + 1` loses its parentheses, and with
 * them its meaning. No list of such faults would be complete, so they are found by trial. First the
 * search goes down the tree, formatting each expression by itself, to the innermost ones that come
 * to harm. Then, inside each of those, it looks for the least that it helps to keep.
 */
import { offRegions } from "../formatter/off-regions";
import { DEFAULT_LINE_LENGTH, type FormatterOptions } from "../formatter/options";
import { spanOf } from "../formatter/written";
import { type Span, contains } from "../formatter/written-text";
import type { ParsedSource } from "../parser/parse";
import { Flag, type Node, type Quoted, isNode } from "../quoted/node";
import { childrenOf } from "../quoted/walking/rebuild";
import { ElixirSyntaxError } from "../tokenizer/error";
import type { Fault } from "./settle";

/** Each level costs a pass over its text, and a chain of operators can have thousands. */
const DEEPEST = 64;

/** Settles `text` with the `kept` expressions as written. Throws `ElixirSyntaxError`. */
export type Trial = (
  text: string,
  options: FormatterOptions,
  kept: readonly Span[],
) => string | Fault;

export interface HarmedPiece extends Span {
  /** What happens to the innermost expression around the piece that shows the harm by itself. */
  readonly fault: Fault;
  /** Whether that expression comes to no harm with these options changed. */
  isSafeWith(changes: FormatterOptions): boolean;
}

/** Clauses, dots and the bodies of blocks are parts of an expression, and not whole ones. */
function isExpression({ kind, flags, args, start, end }: Node): boolean {
  if (kind === "block") return args.length === 1 || (flags & Flag.Closing) !== 0;
  const isPart = kind === "clause" || kind === "dot" || kind === "guard";
  return !isPart && (flags & Flag.KeywordFormat) === 0 && start < end;
}

/** The expressions directly inside `quoted`. A string has none. */
function partsOf(quoted: Quoted): Node[] {
  if (isNode(quoted) && quoted.spelling !== "") return [];
  return childrenOf(quoted).flatMap((child) =>
    isNode(child) && isExpression(child) ? [child] : partsOf(child),
  );
}

/** A least part of `nodes` that is enough together with `others`, given that all of them are. */
function fewest(nodes: Node[], others: Node[], isEnough: (kept: Node[]) => boolean): Node[] {
  if (nodes.length === 1) return nodes;
  const first = nodes.slice(0, nodes.length >> 1);
  const second = nodes.slice(first.length);
  const half = [first, second].find((each) => isEnough([...others, ...each]));
  if (half) return fewest(half, others, isEnough);
  const ofFirst = fewest(first, [...others, ...second], isEnough);
  return [...ofFirst, ...fewest(second, [...others, ...ofFirst], isEnough)];
}

/** The least of `nodes`, or of the expressions inside them, that is enough. `null` if they are not. */
function smallest(
  nodes: Node[],
  others: Node[],
  isEnough: (kept: Node[]) => boolean,
  depth: number,
): Node[] | null {
  if (nodes.length === 0 || depth > DEEPEST || !isEnough([...others, ...nodes])) return null;
  let chosen = fewest(nodes, others, isEnough);
  for (const node of chosen.slice()) {
    const rest = chosen.filter((each) => each !== node);
    const inner = smallest(partsOf(node), [...others, ...rest], isEnough, depth + 1);
    if (inner) chosen = [...rest, ...inner];
  }
  return chosen;
}

export class HarmSearch {
  private pieces: HarmedPiece[] = [];
  private readonly regions: readonly Span[];
  /** The first expression found whose harm nothing helps against. */
  hopeless: Span | null = null;

  constructor(
    private readonly parsed: ParsedSource,
    private readonly options: FormatterOptions,
    private readonly trial: Trial,
  ) {
    this.regions = offRegions(parsed);
  }

  /** In source order. `null` if the file comes to harm whatever is kept. */
  findPieces(): HarmedPiece[] | null {
    const { quoted, source } = this.parsed;
    const whole = { start: 0, end: source.text.length };
    const isSafe = this.protect(whole, partsOf([quoted]), [], 0);
    return isSafe ? this.pieces.sort((a, b) => a.start - b.start) : null;
  }

  /** Adds pieces until `scope` is safe by itself, with `lastResort` if its `parts` will not do. */
  private protect(scope: Span, parts: Node[], lastResort: Node[], depth: number): boolean {
    if (!this.faultIn(scope, this.pieces)) return true;
    const free = parts.filter((part) => !this.regions.some((region) => contains(region, part)));
    for (const part of depth < DEEPEST ? free : []) {
      this.protect(spanOf(part), partsOf(part), [part], depth + 1);
    }
    const earlier = this.pieces;
    const fault = this.faultIn(scope, earlier);
    if (!fault) return true;

    const outside = (spans: Span[]): HarmedPiece[] =>
      earlier.filter((piece) => !spans.some((span) => contains(span, piece)));
    const isEnough = (nodes: Node[]): boolean => {
      const spans = nodes.map(spanOf);
      return !this.faultIn(scope, [...outside(spans), ...spans]);
    };
    const nodes = smallest(free, [], isEnough, 0) ?? (isEnough(lastResort) ? lastResort : null);
    if (!nodes) {
      if (depth > 0) this.hopeless ??= scope;
      return false;
    }
    const spans = nodes.map(spanOf);
    const isSafeWith = (changes: FormatterOptions): boolean =>
      !this.faultIn(scope, earlier, changes);
    this.pieces = [...outside(spans), ...spans.map((span) => ({ ...span, fault, isSafeWith }))];
    return true;
  }

  /** Formats the text of `scope` by itself, in the room that its line leaves it. */
  private faultIn(
    scope: Span,
    kept: readonly Span[],
    changes: FormatterOptions = {},
  ): Fault | null {
    const { source } = this.parsed;
    const lead = source.text.slice(source.lineStart(source.lineAt(scope.start)), scope.start);
    const indent = lead.length - lead.trimStart().length;
    const lineLength = Math.max((this.options.lineLength ?? DEFAULT_LINE_LENGTH) - indent, 1);
    const inside = kept
      .filter((span) => contains(scope, span))
      .map(({ start, end }) => ({ start: start - scope.start, end: end - scope.start }));
    try {
      const text = source.text.slice(scope.start, scope.end);
      const outcome = this.trial(text, { ...this.options, lineLength, ...changes }, inside);
      return typeof outcome === "string" ? null : outcome;
    } catch (error) {
      // Some expressions are not valid out of their place, so they can show nothing.
      if (error instanceof ElixirSyntaxError) return null;
      throw error;
    }
  }
}
