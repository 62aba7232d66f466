/** Statements and clauses, with the blank lines and comments between them. */
import { Place } from "../formatter/formatter";
import { Char } from "../tokenizer/characters";
import { skimExpression } from "./expressions";
import { formatStatement } from "./fallback";
import {
  Form,
  NO,
  Room,
  type Skim,
  after,
  afterComments,
  afterSpaces,
  fits,
  nextLine,
  skimComment,
} from "./skim";
import { LATER_SECTIONS } from "../quoted/reserved";

export const SECTION_LINES = LATER_SECTIONS.map((word) => `${word}\n`);

/** What came last in a body, as far as it matters to the blank line after it. */
const enum Previous {
  Nothing,
  Comment,
  Attribute,
  LongAttribute,
  /** A comment directly under a long attribute. A blank line after it would be put before it too. */
  CommentAtRisk,
  Statement,
  LongStatement,
}

function skimStatement(k: Skim, at: number, indent: number): number {
  const { lineStart } = k;
  const end = skimExpression(k, at, indent, Place.Statement, Room.Any, 0);
  const isWhole = end !== NO && k.bytes[end] === Char.Newline && fits(k, end);
  if (isWhole && !continuesBelow(k, end, indent)) return end;
  k.lineStart = lineStart;
  return formatStatement(k, at, indent);
}

function continuesBelow({ bytes }: Skim, end: number, indent: number): boolean {
  const next = afterSpaces(bytes, end + 1);
  return next - end - 1 > indent || (next - end - 1 === indent && bytes[next] === Char.Bar);
}

function skimStatements(k: Skim, start: number, indent: number, mayEndInComment: boolean): number {
  const { bytes } = k;
  let previous = Previous.Nothing;
  let hasCode = false;
  let isAfterBlank = false;
  for (;;) {
    const at = start + indent;
    const isComment = bytes[at] === Char.Hash;
    k.lineStart = start;
    const end = isComment ? skimComment(k, at) : skimStatement(k, at, indent);
    if (end === NO) return NO;

    const isLong = k.lineStart !== start || end - start > k.limit;
    if (
      !isAfterBlank &&
      (previous === Previous.LongStatement || (previous === Previous.Statement && isLong))
    )
      return NO;
    if (isComment) {
      const isAtRisk: boolean =
        previous === Previous.CommentAtRisk ||
        (previous === Previous.LongAttribute && !isAfterBlank);
      previous = isAtRisk ? Previous.CommentAtRisk : Previous.Comment;
    } else {
      if (previous === Previous.CommentAtRisk && isAfterBlank) return NO;
      const isAttribute = k.form === Form.Attribute || k.form === Form.AttributeValue;
      if (isAttribute) previous = isLong ? Previous.LongAttribute : Previous.Attribute;
      else previous = isLong ? Previous.LongStatement : Previous.Statement;
      hasCode = true;
    }

    isAfterBlank = bytes[end + 1] === Char.Newline;
    start = end + (isAfterBlank ? 2 : 1);
    const depth = afterSpaces(bytes, start) - start;
    if (start >= k.size || depth < indent) {
      const isSafe = previous !== Previous.CommentAtRisk || !isAfterBlank;
      return hasCode && isSafe && (mayEndInComment || !isComment) ? end : NO;
    }
    if (depth > indent || bytes[start + depth] === Char.Newline) return NO;
  }
}

/** The statements on the lines from `start` on. It returns the offset of the newline after the last. */
export function skimBody(k: Skim, start: number, indent: number, mayEndInComment: boolean): number {
  if (
    afterSpaces(k.bytes, start) - start !== indent ||
    start >= k.size ||
    k.bytes[start + indent] === Char.Newline
  )
    return NO;
  const proved = k.provedBodies.get(start);
  if (proved) {
    if (proved.hasComments) k.lastComment = start;
    k.lineStart = proved.end;
    return proved.end;
  }
  const end = skimStatements(k, start, indent, mayEndInComment);
  if (end !== NO) k.provedBodies.set(start, { end, hasComments: k.lastComment >= start });
  // The last line's width has been seen to, and may be that of a comment or a string.
  k.lineStart = end;
  return end;
}

/** The body on the lines after the one that ends at `at`. */
function skimBodyBelow(k: Skim, at: number, indent: number, mayEndInComment: boolean): number {
  return k.isInHead || !fits(k, at) ? NO : skimBody(k, at + 1, indent, mayEndInComment);
}

/** Patterns and their arrow, on one line. */
function skimHead(k: Skim, at: number): number {
  for (;;) {
    at = skimExpression(k, at, 0, Place.Loose, Room.OneLine, 0);
    if (at === NO || k.bytes[at] !== Char.Comma) return after(k, at, " ->");
    at = after(k, at, ", ");
  }
}

/** The head of one of several clauses, under its comments. A lone pattern may take several lines. */
export function skimHeadBelow(k: Skim, at: number, indent: number): number {
  const start = afterComments(k, nextLine(k, at, indent), indent);
  const { lineStart, isInHead } = k;
  const head = skimHead(k, start);
  if (head !== NO) return head;
  k.isInHead = true;
  const end = skimExpression(k, start, indent, Place.Loose, Room.Any, 0);
  k.isInHead = isInHead;
  return k.lineStart === lineStart || after(k, end, " ->\n") === NO ? NO : end + " ->".length;
}

/** Clauses are all on one line each, or all have their bodies below and blank lines between them. */
function skimClauses(k: Skim, head: number, indent: number): number {
  const { bytes } = k;
  const isBroken = head !== NO && bytes[head] === Char.Newline;
  while (head !== NO && isBroken === (bytes[head] === Char.Newline)) {
    const end = isBroken
      ? skimBodyBelow(k, head, indent + 2, false)
      : skimExpression(k, after(k, head, " "), indent, Place.Statement, Room.OneLine, 0);
    if (end === NO || bytes[end] !== Char.Newline) return NO;
    const isAfterBlank = bytes[end + 1] === Char.Newline;
    if (!isAfterBlank && afterSpaces(bytes, end + 1) - end - 1 < indent) return end;
    if (isAfterBlank !== isBroken) return NO;
    if (isAfterBlank) k.lineStart = end + 1;
    head = skimHeadBelow(k, isAfterBlank ? end + 1 : end, indent);
  }
  return NO;
}

/** From the end of the line with `do` to the end of its `end`. */
export function skimSections(k: Skim, at: number, indent: number): number {
  for (;;) {
    const { lineStart } = k;
    const head = skimHeadBelow(k, at, indent + 2);
    if (head !== NO) {
      at = skimClauses(k, head, indent + 2);
    } else {
      k.lineStart = lineStart;
      if (afterSpaces(k.bytes, at + 1) - at - 1 > indent)
        at = skimBodyBelow(k, at, indent + 2, true);
    }
    const word = nextLine(k, at, indent);
    const end = after(k, word, "end");
    k.form = Form.Literal;
    if (end !== NO || word === NO) return end;
    const section = SECTION_LINES.find((name) => after(k, word, name) !== NO);
    if (section === undefined) return NO;
    at = word + section.length - 1;
  }
}

/** `at` is just after `fn`. */
export function skimFn(k: Skim, at: number, indent: number, room: Room): number {
  const { bytes } = k;
  let end: number;
  if (bytes[at] === Char.Newline) {
    const head = room === Room.OneLine ? NO : skimHeadBelow(k, at, indent + 2);
    end = nextLine(k, skimClauses(k, head, indent + 2), indent);
  } else {
    const head = Math.min(after(k, at, " ->"), skimHead(k, after(k, at, " ")));
    if (head !== NO && bytes[head] === Char.Newline) {
      end =
        room === Room.OneLine ? NO : nextLine(k, skimBodyBelow(k, head, indent + 2, true), indent);
    } else {
      end = after(
        k,
        skimExpression(k, after(k, head, " "), indent, Place.Statement, Room.OneLine, 0),
        " ",
      );
    }
  }
  k.form = Form.Hangs;
  return after(k, end, "end");
}
