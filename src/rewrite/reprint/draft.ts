/** The source while it is being edited: copies from it, and keeps count of its comments. */
import type { SourceComment } from "../../quoted/comment";
import { type Node, type Quoted, isNode } from "../../quoted/node";
import { countBelow } from "../../quoted/positions/source-text";
import type { CodeFile } from "../code-file";
import type { Span } from "../parts";
import { Unprintable } from "./errors";

/** New text for a span of the source. */
export interface Edit extends Span {
  readonly text: string;
}

/**
 * A comment whose place is edited away leaves a marker in the new text, and is put on a line of
 * its own, above or below the marker's, once the text is whole. U+FDD0 is not a character.
 */
export const MARKER = /\ufdd0(\d+)([<>=])/g;

/** A `carried` comment has followed its code, and stands above it or after it as it did before. */
export const SIDES = { above: "<", below: ">", carried: "=" } as const;

/** A space if `right` would run into `left` as another token, as `&1` would after `&`. */
export function spaceBetween(left: string, right: string): string {
  const [end, start] = [left.slice(-2), right.slice(0, 40).replace(MARKER, "")];
  const wouldFuse =
    (end.endsWith("&") && /^[&\d]/.test(start)) || (end === "<<" && /^[<~]/.test(start));
  return wouldFuse ? " " : "";
}

export class Draft {
  readonly text: string;
  readonly lineEnd: string;
  readonly comments: readonly SourceComment[];
  /** The indexes of the comments that are in copied text, or already placed. */
  readonly kept = new Set<number>();
  private readonly marked = new Set<number>();
  private readonly commentStarts: readonly number[];
  private readonly carried = new Map<Node, readonly number[]>();
  private templateEdits: readonly Edit[] = [];
  private templateEditStarts: readonly number[] = [];

  constructor(
    readonly code: CodeFile,
    readonly willBeFormatted: boolean,
  ) {
    this.text = code.text;
    this.lineEnd = /^[^\n]*\r\n/.test(this.text) ? "\r\n" : "\n";
    this.comments = code.parts.flatMap((part) => part.comments).sort((a, b) => a.start - b.start);
    this.commentStarts = this.comments.map(({ start }) => start);
  }

  /** The node of this file that `quoted` is, or is a copy of. */
  originOf(quoted: Quoted): Node | null {
    const origin = isNode(quoted) ? quoted.original : null;
    return origin && this.code.partOf(origin) ? origin : null;
  }

  lineStartAt(offset: number): number {
    const { source } = this.code;
    return source.lineStart(source.lineAt(offset));
  }

  /** The white space that the line at `offset` starts with. */
  indentAt(offset: number): string {
    const start = this.lineStartAt(offset);
    let end = start;
    while (this.text[end] === " " || this.text[end] === "\t") end++;
    return this.text.slice(start, end);
  }

  /** The indexes of the comments that start in a span. */
  commentsIn(start: number, end: number): number[] {
    const first = countBelow(this.commentStarts, start);
    return Array.from({ length: countBelow(this.commentStarts, end) - first }, (_, n) => first + n);
  }

  marker(comment: number, side: keyof typeof SIDES): string {
    this.marked.add(comment);
    return `\ufdd0${comment}${SIDES[side]}`;
  }

  /** The index of the last comment that starts before `offset`, or -1. */
  commentBefore(offset: number): number {
    return countBelow(this.commentStarts, offset) - 1;
  }

  /** The text of a comment, for a caller that puts it somewhere itself. */
  placed(comment: number): string {
    this.kept.add(comment);
    return this.comments[comment].text;
  }

  /** Has these comments go wherever the text of `origin` is pasted. */
  carry(origin: Node, comments: readonly number[]): void {
    this.carried.set(origin, comments);
  }

  carriedMarkers(origin: Node): string {
    return (this.carried.get(origin) ?? []).map((each) => this.marker(each, "carried")).join("");
  }

  /** Markers for the comments of a span that is being dropped. */
  markersFor(start: number, end: number, side: "above" | "below"): string {
    return this.commentsIn(start, end)
      .map((comment) => this.marker(comment, side))
      .join("");
  }

  hasStrays(): boolean {
    return [...this.marked].some((comment) => !this.kept.has(comment));
  }

  setTemplateEdits(edits: readonly Edit[]): void {
    this.templateEdits = [...edits].sort((a, b) => a.start - b.start);
    this.templateEditStarts = this.templateEdits.map(({ start }) => start);
    this.marked.clear();
  }

  /** The source from `start` to `end`, with `edits` made. */
  copy(start: number, end: number, edits: readonly Edit[]): string {
    let result = "";
    let at = start;
    for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
      if (edit.start < at) throw new Unprintable("two edits overlap");
      const space = spaceBetween(
        this.text.slice(Math.max(at, edit.start - 2), edit.start),
        edit.text,
      );
      result += this.unedited(at, edit.start) + space + edit.text;
      at = edit.end;
    }
    return result + this.unedited(at, Math.max(at, end));
  }

  private unedited(start: number, end: number): string {
    for (const comment of this.commentsIn(start, end)) this.kept.add(comment);
    let result = "";
    const [from, to] = [start, end + 1].map((at) => countBelow(this.templateEditStarts, at));
    for (const edit of this.templateEdits.slice(from, to)) {
      if (edit.start < start || edit.end > end) continue;
      result += this.text.slice(start, edit.start) + edit.text;
      start = edit.end;
    }
    return result + this.text.slice(start, end);
  }
}
