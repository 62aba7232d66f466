/** Fills the comment table. */
import { Char, isBlank, isOddLineEnd } from "./characters";
import { isBidiControl } from "./error";
import type { Scanner } from "./scanner";
import { T } from "./token";

function endOfComment(s: Scanner): number {
  const { codes, size } = s;
  for (let at = s.at; at < size; at++) {
    const code = codes[at];
    if (code > Char.Return && code <= Char.LastAscii) continue;
    if (s.lineEndAt(at) > 0) return at;
    if (isOddLineEnd(code) || isBidiControl(code)) s.failOnCharacter(at, " in a comment");
  }
  return size;
}

function newlinesAfter(s: Scanner, at: number): number {
  for (let count = 0; ; count++) {
    while (isBlank(s.code(at))) at++;
    const lineEnd = s.lineEndAt(at);
    if (lineEnd === 0) return count;
    at += lineEnd;
  }
}

export function scanComment(s: Scanner): void {
  const { comments, line, at: start } = s;
  const end = endOfComment(s);
  const sinceCode = s.last.kind === T.EndOfInput ? 1 : s.newlinesBefore();
  const sinceComment = comments.length > 0 ? line - comments[comments.length - 1].line : sinceCode;
  comments.push({
    line,
    previous_eol_count: Math.min(sinceCode, sinceComment),
    next_eol_count: newlinesAfter(s, end),
    text: s.text.slice(start, end),
    start,
  });
  s.at = end;
}
