/** The statements of a body, with the blank lines and comments between them. */
import { Place } from "../formatter/formatter";
import { Char } from "../tokenizer/characters";
import { skimExpression } from "./expressions";
import { guessExtent, startsStatement } from "./extent";
import { askFormatter, isWorthAsking } from "./fallback";
import { fits, skimComment, spacesAt } from "./lines";
import { type Mend, mayBeLong } from "./mends";
import { type Run, RunCollector } from "./runs";
import { Form, NO, Room, type Skim, noteFlaw } from "./skim";

/** What an item of a body is, as far as it matters to the blank lines around it. */
const enum Item {
  /** The start of the body, or an item that is not proved to be formatted. */
  Unknown,
  Comment,
  /** A comment directly under a long attribute. A blank line after it would be put before it too. */
  CommentUnderAttribute,
  ShortAttribute,
  LongAttribute,
  /** A statement of one line, which needs a blank line only if something long follows. */
  ShortStatement,
  LongStatement,
}

const NO_MENDS: readonly Mend[] = [];

function continuesBelow(k: Skim, end: number, indent: number): boolean {
  const next = spacesAt(k, end + 1);
  return next > indent
    ? !startsStatement(k, end + 1 + next)
    : next === indent && k.bytes[end + 1 + next] === Char.Bar;
}

/** The newline after the statement at `at`, if the skim can prove it by itself. */
function skimStatement(k: Skim, at: number, indent: number): number {
  const end = skimExpression(k, at, indent, Place.Statement, Room.Any, 0);
  const isWhole = end !== NO && k.bytes[end] === Char.Newline && fits(k, end);
  return isWhole && !continuesBelow(k, end, indent) && k.budget >= 0 ? end : NO;
}

/** Neighbouring lines that are indented by `indent` or more, and what is known of them. */
export class Body {
  /** The newline after its last line, or `NO` if these lines seem not to be statements at all. */
  end = NO;
  /** Whether it is formatted, once it has its `mends`. */
  isProved = true;
  mends = NO_MENDS;
  hasComments = false;
  endsInComment = false;
  private hasCode = false;
  private previous = Item.Unknown;
  private isAfterBlank = false;
  private readonly collector: RunCollector;
  /** The mend of the item just read. */
  private mend: Mend | null = null;

  constructor(readonly indent: number) {
    this.collector = new RunCollector(indent);
  }

  /** The parts of it that are proved to be formatted, in order. */
  get runs(): readonly Run[] {
    return this.collector.all;
  }

  read(k: Skim, start: number): void {
    const { bytes } = k;
    for (let spaces = spacesAt(k, start); ;) {
      const isRead = this.readItem(k, start, spaces);
      // Outside all blocks, a tuple at the end of an attribute is measured with the next statement.
      const looksAhead =
        this.indent === 0 && k.style.fillCountsTextAfter && (k.form & Form.Attribute) !== 0;
      if (isRead && looksAhead && !this.endsInComment) {
        this.isProved = false;
        return;
      }
      const { end } = this;
      if (!isRead && (end === NO || k.budget < 0)) return;
      const isBeforeBlank = bytes[end + 1] === Char.Newline;
      const next = end + (isBeforeBlank ? 2 : 1);
      spaces = spacesAt(k, next);
      const isLast =
        next === k.size || (spaces < this.indent && bytes[next + spaces] !== Char.Newline);
      if (isRead) this.addProved(k, start, isBeforeBlank, isLast);
      this.isAfterBlank = isBeforeBlank;
      if (isLast) break;
      start = next;
    }
    const endsBadly = this.previous === Item.CommentUnderAttribute && this.isAfterBlank;
    if (endsBadly || !this.hasCode) this.isProved = false;
  }

  /** Finds the end of the statement or comment on the line at `start`, and says whether it is formatted or mended. */
  private readItem(k: Skim, start: number, spaces: number): boolean {
    const { indent } = this;
    const at = start + spaces;
    const isAligned = spaces === indent && k.bytes[at] !== Char.Newline;
    const isComment = (this.endsInComment = k.bytes[at] === Char.Hash);
    k.lineStart = start;
    k.lastComment = -1;
    this.mend = null;
    const earlierMends = k.mends.length;
    if (isAligned) {
      this.end = isComment ? skimComment(k, at) : skimStatement(k, at, indent);
      if (this.end !== NO) return true;
      k.mends.length = earlierMends;
    }
    if (!isAligned || isComment) noteFlaw(k, at);
    const extent = guessExtent(k, start, indent);
    const isFlawed = k.lastFlaw >= start;
    const isAsked = !isComment && isWorthAsking(k, extent, !this.hasCode);
    const verdict = isAsked ? askFormatter(k, extent) : "different";
    // Clauses look like statements until the parser has seen the first.
    const isNoBody = verdict === "invalid" && !this.hasCode && indent > 0 && !isFlawed;
    if (verdict !== "same" && !isNoBody && !isFlawed) noteFlaw(k, at);
    this.end = isNoBody ? NO : extent.end;
    if (typeof verdict === "object") k.mends.push((this.mend = verdict));
    if (verdict === "same" || this.mend) return true;
    this.collector.interrupt(extent.runs);
    this.isProved = false;
    this.hasCode ||= !isComment;
    this.previous = Item.Unknown;
    return false;
  }

  /** Checks the blank line above the item just read, and adds the item to a run. */
  private addProved(k: Skim, start: number, isBeforeBlank: boolean, isLast: boolean): void {
    const { collector, previous, isAfterBlank, end, endsInComment: isComment } = this;
    const isLong =
      k.lineStart !== start || (this.mend ? mayBeLong(k, this.mend) : end - start > k.limit);
    const hasComments = k.lastComment >= 0;
    this.hasComments ||= hasComments;
    const hasWrongGap = isAfterBlank
      ? previous === Item.CommentUnderAttribute && !isComment
      : previous === Item.LongStatement || (previous === Item.ShortStatement && isLong);
    if (hasWrongGap) {
      noteFlaw(k, start);
      collector.interrupt([]);
      this.isProved = false;
    }
    if (isComment) {
      const isUnderAttribute =
        previous === Item.CommentUnderAttribute ||
        (previous === Item.LongAttribute && !isAfterBlank);
      this.previous = isUnderAttribute ? Item.CommentUnderAttribute : Item.Comment;
      return collector.addComment();
    }

    let item = isLong ? Item.LongStatement : Item.ShortStatement;
    if (k.form & Form.Attribute) item = isLong ? Item.LongAttribute : Item.ShortAttribute;
    // The ends of a run must be ones that the checks in `excerpt.ts` are likely to pass.
    const canBeFirst = !isLong || isAfterBlank || !this.hasCode;
    const canBeLast =
      item === Item.ShortStatement || isBeforeBlank || (isLast && item === Item.LongStatement);
    const hasMends = k.mends.length > 0 && k.mends[k.mends.length - 1].start >= start;
    if (
      !hasMends &&
      (canBeFirst || collector.isOpen) &&
      (canBeLast || item !== Item.LongStatement)
    ) {
      collector.addStatement(start, isLong, hasComments);
      if (canBeLast) collector.mayEndAt(end, item === Item.ShortStatement, isBeforeBlank);
    } else {
      collector.interrupt(guessExtent(k, start, this.indent).runs);
    }
    this.previous = item;
    this.hasCode = true;
  }
}

/** The body whose first line starts at `start`. Only the first call for a start reads it. */
export function bodyAt(k: Skim, start: number, indent: number): Body {
  let body = k.bodies.get(start);
  if (body === undefined) {
    const { lastComment } = k;
    const earlierMends = k.mends.length;
    body = new Body(indent);
    body.read(k, start);
    if (k.mends.length > earlierMends) body.mends = k.mends.splice(earlierMends);
    k.bodies.set(start, body);
    k.lastComment = lastComment;
  }
  if (body.hasComments) k.lastComment = start;
  return body;
}

/** The body on the lines after the one that ends at `at`. It returns the newline after its last line. */
export function skimBodyBelow(
  k: Skim,
  at: number,
  indent: number,
  mayEndInComment: boolean,
): number {
  if (k.isInHead || !fits(k, at) || spacesAt(k, at + 1) < indent) return NO;
  const body = bodyAt(k, at + 1, indent);
  const isProved =
    body.isProved && body.indent === indent && (mayEndInComment || !body.endsInComment);
  if (isProved && body.mends !== NO_MENDS) for (const mend of body.mends) k.mends.push(mend);
  // The last line's width has been seen to, and may be that of a comment or a string.
  return (k.lineStart = isProved ? body.end : NO);
}
