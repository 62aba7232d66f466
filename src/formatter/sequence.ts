/**
 * Items that may each get a line, with the comments that fall between them.
 *
 *     [a, # first          [
 *      b]             =>     # first
 *                            a,
 *                            b
 *                          ]
 */
import { type Doc, collapseLines, concat, group, join, line, nothingOrLine } from "../algebra/doc";
import { type LineSpan, NO_LINE, type Quoted, coverLines } from "../quoted/node";
import type { CommentQueue, Paragraph, Passage } from "./comments";

/** What comes between an item and the next. */
export const enum Gap {
  None,
  /** A blank line if either of the two takes several lines. */
  IfMultiline,
  Blank,
}

const AT_MOST_ONE_BLANK = collapseLines(2);
const BEFORE_ITEM: readonly Doc[] = ["", nothingOrLine, line];
const AFTER_ITEM: readonly Doc[] = [
  "",
  concat(AT_MOST_ONE_BLANK, nothingOrLine),
  concat(AT_MOST_ONE_BLANK, line),
];

export class Sequence implements LineSpan {
  hasComments = false;
  /** The lines of the item that is being added. */
  firstLine = NO_LINE;
  lastLine = 0;
  private readonly docs: Doc[] = [];
  /** Most sequences have no gaps, so this is made on demand, and is sparse. */
  private gaps: Gap[] | null = null;
  /** The comments from before the sequence, which are out of reach until it closes. */
  private hidden: Paragraph | null = null;
  private lastHidden: Paragraph | null = null;

  constructor(private readonly comments: CommentQueue) {}

  /** From here on, comments after `line` are the sequence's to place. */
  open(line: number): void {
    const { first } = this.comments;
    if (first === null || first.line > line) return;
    this.hidden = first;
    if (line !== NO_LINE) {
      let last = first;
      while (last.next && last.next.line <= line) last = last.next;
      this.lastHidden = last;
    }
    this.comments.first = this.lastHidden?.next ?? null;
  }

  /** Call before formatting an item, to place the comments above it. `extraLine` is one of its own. */
  reach(item: Quoted, extraLine = 0): void {
    this.firstLine = extraLine || NO_LINE;
    this.lastLine = extraLine;
    if (this.comments.first === null) return;
    coverLines(this, item);
    if (this.lastLine > 0) this.placeBefore(this.firstLine);
  }

  /** Adds the item last reached. Comments on its lines that it did not take go above it. */
  add(doc: Doc, gap = Gap.None, isBlankAfter = false): void {
    const { comments, firstLine, lastLine } = this;
    let next = comments.first;
    for (; next && next.line >= firstLine && next.line <= lastLine; next = next.next) {
      this.docs.push(next.doc);
      this.hasComments = true;
    }
    comments.first = next;
    this.docs.push(doc);
    // The blank line that the parser saw may really come after a comment on the next line.
    if (isBlankAfter && !(lastLine > 0 && next?.line === lastLine + 1)) gap = Gap.Blank;
    if (gap !== Gap.None) this.setGap(gap);
  }

  /** Call in place of `reach` and `add` for each item of an `exfmt:off` region. The first has its text. */
  addRegion(region: Passage | null | undefined): void {
    if (!region) return;
    this.placeBefore(region.line);
    // The blank line that the parser saw after the item above may really lie inside the region.
    if (this.gaps?.[this.docs.length - 1] === Gap.Blank) this.setGap(Gap.IfMultiline);
    this.place(region);
  }

  /** Places the comments before `line`, and hands back those that were out of reach. */
  close(line: number): void {
    this.placeBefore(line);
    if (this.hidden === null) return;
    if (this.lastHidden) this.lastHidden.next = this.comments.first;
    this.comments.first = this.hidden;
  }

  get size(): number {
    return this.docs.length;
  }

  /** Each item as a group of its own, with `separator` between them. */
  join(separator: Doc): Doc {
    const { docs, gaps } = this;
    for (let index = 0; index < docs.length; index++) {
      let doc = docs[index];
      if (gaps) {
        const before = index > 0 ? BEFORE_ITEM[gaps[index - 1] ?? Gap.None] : "";
        const after = index + 1 < docs.length ? AFTER_ITEM[gaps[index] ?? Gap.None] : "";
        if (before !== "" || after !== "") doc = concat(before, doc, after);
      }
      docs[index] = group(doc);
    }
    return join(docs, separator);
  }

  private placeBefore(line: number): void {
    const { comments } = this;
    for (let next = comments.first; next && next.line < line; next = comments.first = next.next) {
      this.place(next);
    }
  }

  private place({ doc, blankBefore, blankAfter }: Passage): void {
    if (blankBefore && this.docs.length > 0) this.setGap(Gap.Blank);
    this.docs.push(doc);
    if (blankAfter) this.setGap(Gap.Blank);
    this.hasComments = true;
  }

  private setGap(gap: Gap): void {
    (this.gaps ??= [])[this.docs.length - 1] = gap;
  }
}
