/**
 * Documents: text with places where it may break.
 *
 * This is the algebra of Wadler's "A prettier printer" in the strict form of Lindig's "Strictly
 * Pretty", with the extensions that Elixir's layout depends on:
 *
 * - a flexible break breaks only if what follows it does not fit;
 * - nesting may go to the cursor or to column zero, and may apply only to a broken group;
 * - `forceBreak` makes the groups around it break;
 * - an optimistic group counts as fitting up to its first break, as the `fn` does in
 *   `map(xs, fn x ->`, and a pessimistic group hides that from the groups around it;
 * - `collapseLines` caps a run of newlines, and `unlimited` lifts the width limit;
 * - `older.ts` has what Elixir used before it had those two kinds of group.
 *
 * Every document knows its width on one line and a few facts about its contents, so the printer
 * settles most groups without looking inside them.
 */
import { isAscii, textWidth } from "./width";

/** A plain string is as wide as it is long. Use `text` for one that may not be ASCII. */
export type Doc = string | Layout;

/** @internal */
export const enum Op {
  Concat,
  Group,
  OptimisticGroup,
  PessimisticGroup,
  Break,
  FlexBreak,
  Line,
  Nest,
  NestIfBroken,
  Force,
  Text,
  Lines,
  Collapse,
  Unlimited,
  // The documents of `older.ts`.
  OptimisticMark,
  PessimisticMark,
  FollowingGroup,
  FarFlexBreak,
  // The printer's own stack markers.
  GroupEnd,
  LimitEnd,
}

/** @internal */
export const enum Trait {
  /** Holds a break, at any depth. */
  Breakable = 1,
  /** Holds a break that no plain group encloses. */
  OwnBreak = 2,
  /** Its last text comes after a break in the same group, so it can be too long. */
  EndsAfterBreak = 4,
  Forced = 8,
  /** Holds an optimistic group that no pessimistic one hides. */
  Optimistic = 16,
  /** Holds such a mark that breaks when the text after it is too long. */
  BreaksForSuffix = 32,
}

/** @internal The width of what cannot be on one line. It is small enough to stay an integer. */
export const MULTILINE = 1 << 28;
/** @internal */
export const TO_CURSOR = -1;
/** @internal */
export const TO_MARGIN = -2;

/** Every document but a plain string. One shape for all keeps the printer's loop monomorphic. */
export class Layout {
  /** @internal */ readonly op: Op;
  /** @internal */ readonly traits: number;
  /** @internal */ readonly amount: number;
  /** @internal */ readonly first: Doc;
  /** @internal */ readonly second: Doc;
  /** @internal */ readonly third: Doc;
  /** The width when nothing breaks. */
  readonly width: number;

  /** @internal */
  constructor(op: Op, width: number, traits: number, amount: number, a: Doc, b: Doc, c: Doc) {
    this.op = op;
    this.width = width;
    this.traits = traits;
    this.amount = amount;
    this.first = a;
    this.second = b;
    this.third = c;
  }
}

/** @internal */
export const BREAK_TRAITS = Trait.Breakable | Trait.OwnBreak | Trait.EndsAfterBreak;

/** Text without newlines, measured in graphemes unless a width is given. */
export function text(content: string, width?: number): Doc {
  if (width === undefined && isAscii(content)) return content;
  return new Layout(Op.Text, width ?? textWidth(content), 0, 0, content, "", "");
}

/** A newline if its group is broken, and `flat` otherwise. */
export function strictBreak(flat: string): Doc {
  return new Layout(Op.Break, flat.length, BREAK_TRAITS, 0, flat, "", "");
}

/** A newline if its group is broken and the next piece does not fit, and `flat` otherwise. */
export function flexBreak(flat: string): Doc {
  return new Layout(Op.FlexBreak, flat.length, BREAK_TRAITS, 0, flat, "", "");
}

export const spaceOrLine: Doc = strictBreak(" ");
export const nothingOrLine: Doc = strictBreak("");
export const spaceOrLineIfFull: Doc = flexBreak(" ");
/** Always a newline. Unlike `forceBreak`, it does not break the groups around it. */
export const line: Doc = new Layout(Op.Line, MULTILINE, 0, 0, "", "", "");

/**
 * Whole lines of text, which must start with a newline. Each is indented unless it is empty. They
 * count as one `line` when a group is measured, so they belong inside `forceBreak`.
 */
export function indentedLines(content: string): Doc {
  return new Layout(Op.Lines, MULTILINE, 0, 0, content, "", "");
}

/** Caps the newlines that come next at `most`. */
export function collapseLines(most: number): Doc {
  return new Layout(Op.Collapse, MULTILINE, 0, most, "", "", "");
}

export function concat(first: Doc, second: Doc, third: Doc = ""): Doc {
  let width = 0;
  let traits = 0;
  let last = 0;
  if (typeof first === "string") {
    if (typeof second === "string" && typeof third === "string") return first + second + third;
    width += first.length;
  } else {
    width += first.width;
    traits |= first.traits;
  }
  if (typeof second === "string") {
    width += second.length;
  } else {
    width += second.width;
    traits |= last = second.traits;
  }
  if (typeof third !== "string") {
    width += third.width;
    traits |= last = third.traits;
  } else if (third !== "") {
    width += third.length;
    last = 0;
  }
  if ((traits & Trait.OwnBreak) === 0) {
    traits = (traits & ~Trait.EndsAfterBreak) | (last & Trait.EndsAfterBreak);
  }
  return new Layout(Op.Concat, Math.min(width, MULTILINE), traits, 0, first, second, third);
}

export function join(docs: readonly Doc[], separator: Doc = ""): Doc {
  if (docs.length === 0) return "";
  let joined = docs[docs.length - 1];
  for (let index = docs.length - 2; index >= 0; index--) {
    joined = concat(docs[index], separator, joined);
  }
  return joined;
}

/** @internal */
export function wrap(op: Op, doc: Layout, traits: number, amount: number): Layout {
  return new Layout(op, doc.width, traits, amount, doc, "", "");
}

/** The breaks directly inside a group are all newlines if it does not fit, or else none is. */
export function group(doc: Doc): Doc {
  return typeof doc === "string" ? doc : wrap(Op.Group, doc, doc.traits & ~Trait.OwnBreak, 0);
}

export function optimisticGroup(doc: Doc): Doc {
  if (typeof doc === "string") return doc;
  return wrap(Op.OptimisticGroup, doc, doc.traits | Trait.Optimistic, 0);
}

export function pessimisticGroup(doc: Doc): Doc {
  if (typeof doc === "string") return doc;
  const breaks = doc.traits & Trait.Breakable ? BREAK_TRAITS : 0;
  return wrap(Op.PessimisticGroup, doc, (doc.traits & Trait.Forced) | breaks, 0);
}

/** A number of columns, the column where the document starts, or column zero. */
export type Indent = number | "cursor" | "reset";

function indented(op: Op, doc: Doc, indent: Indent): Doc {
  if (typeof doc === "string" || indent === 0) return doc;
  const amount = typeof indent === "number" ? indent : indent === "cursor" ? TO_CURSOR : TO_MARGIN;
  return wrap(op, doc, doc.traits, amount);
}

export function nest(doc: Doc, indent: Indent): Doc {
  return indented(Op.Nest, doc, indent);
}

/** A newline with no indentation after it. */
export const lineAtMargin: Doc = nest(line, "reset");

/** As `nest`, but only when the enclosing group is broken. */
export function nestIfBroken(doc: Doc, indent: Indent): Doc {
  return indented(Op.NestIfBroken, doc, indent);
}

export function forceBreak(doc: Doc): Doc {
  if (typeof doc === "string") return new Layout(Op.Force, MULTILINE, Trait.Forced, 0, doc, "", "");
  return new Layout(Op.Force, MULTILINE, doc.traits | Trait.Forced, 0, doc, "", "");
}

/** Lays `doc` out as if lines had no limit. */
export function unlimited(doc: Doc): Doc {
  return typeof doc === "string" ? doc : wrap(Op.Unlimited, doc, doc.traits & Trait.Forced, 0);
}

/** @internal */
export function isGroup(doc: Layout): boolean {
  return doc.op === Op.Group || doc.op === Op.OptimisticGroup || doc.op === Op.PessimisticGroup;
}

/** The contents of a group, so that its breaks follow the enclosing one. */
export function ungroup(doc: Doc): Doc {
  return typeof doc !== "string" && isGroup(doc) ? doc.first : doc;
}

/** Adds `suffix` inside the group that `doc` ends with, so that it counts towards its width. */
export function appendInLastGroup(doc: Doc, suffix: string): Doc {
  if (typeof doc === "string") return doc + suffix;
  switch (doc.op) {
    case Op.Group:
      return group(concat(doc.first, suffix));
    case Op.PessimisticGroup:
      return pessimisticGroup(concat(doc.first, suffix));
    case Op.Concat:
      return appendToConcat(doc, suffix);
    default:
      return concat(doc, suffix);
  }
}

function appendToConcat(doc: Layout, suffix: string): Doc {
  const spine: Layout[] = [];
  let last: Doc = doc;
  while (typeof last !== "string" && last.op === Op.Concat) {
    spine.push(last);
    last = last.third === "" ? last.second : last.third;
  }
  if (typeof last === "string" || !isGroup(last)) return concat(doc, suffix);
  let result = appendInLastGroup(last, suffix);
  for (let index = spine.length - 1; index >= 0; index--) {
    const { first, second, third } = spine[index];
    result = third === "" ? concat(first, result) : concat(first, second, result);
  }
  return result;
}

/** The first or last `length` characters of `doc` with no break taken. */
export function edgeText(doc: Doc, edge: "start" | "end", length: number): string {
  const pending = [doc];
  let found = "";
  while (pending.length > 0 && found.length < length) {
    const next = pending.pop() as Doc;
    if (typeof next === "string") found = edge === "start" ? found + next : next + found;
    else if (next.op === Op.Line) pending.push("\n");
    else if (edge === "start") pending.push(next.third, next.second, next.first);
    else pending.push(next.first, next.second, next.third);
  }
  return edge === "start" ? found.slice(0, length) : found.slice(-length);
}
