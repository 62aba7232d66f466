/**
 * The comments that are still to be printed.
 *
 * A comment has no place in the tree. It is printed between the items of the innermost sequence
 * (statements, arguments, pipe steps) whose lines surround it; `sequence.ts` takes it from here.
 */
import { type Doc, join, line, text } from "../algebra/doc";
import type { CommentEntry } from "../quoted/comment";
import { NO_LINE } from "../quoted/node";

/** Whole lines that go between the items of a sequence. */
export interface Passage {
  readonly line: number;
  readonly doc: Doc;
  readonly blankBefore: boolean;
  readonly blankAfter: boolean;
}

/** Comments on consecutive lines, which move together. */
export interface Paragraph extends Passage {
  next: Paragraph | null;
}

/** `#text` becomes `# text`; `#!` and a row of `#` stay as they are. */
export function tidyComment(comment: string): string {
  let hashes = 1;
  while (comment[hashes] === "#") hashes++;
  const next = comment[hashes];
  if (next === undefined || next === " " || next === "!") return comment;
  return `${comment.slice(0, hashes)} ${comment.slice(hashes)}`;
}

function commentDoc(comment: CommentEntry): Doc {
  const tidy = tidyComment(comment.text);
  // Elixir measures a comment in bytes.
  const width = Buffer.byteLength(tidy);
  return width === tidy.length ? tidy : text(tidy, width);
}

function continues(comment: CommentEntry, previous: CommentEntry): boolean {
  const bothOnOwnLines = comment.previous_eol_count > 0 && previous.previous_eol_count > 0;
  return bothOnOwnLines && comment.line === previous.line + 1;
}

export class CommentQueue {
  first: Paragraph | null = null;

  constructor(comments: readonly CommentEntry[]) {
    for (let end = comments.length, start = end - 1; start >= 0; end = start--) {
      while (start > 0 && continues(comments[start], comments[start - 1])) start--;
      this.first = {
        line: comments[start].line,
        doc: join(comments.slice(start, end).map(commentDoc), line),
        // A comment that followed code moves above it, with a blank line before.
        blankBefore: comments[start].previous_eol_count !== 1,
        blankAfter: comments[end - 1].next_eol_count >= 2,
        next: this.first,
      };
    }
  }

  /** The first paragraph after `line`. */
  after(line: number): Paragraph | null {
    if (line === NO_LINE) return null;
    let paragraph = this.first;
    while (paragraph && paragraph.line <= line) paragraph = paragraph.next;
    return paragraph;
  }

  hasBetween(after: number, before: number): boolean {
    return (this.after(after)?.line ?? NO_LINE) < before;
  }
}
