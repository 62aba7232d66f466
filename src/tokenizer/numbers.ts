/** Integers, floats and `?c` characters. */
import { Char, isDigit, isWordStart } from "./characters";
import type { Scanner } from "./scanner";
import { T } from "./token";

const WITH_BASE = /0(?:x[\da-fA-F]+(?:_[\da-fA-F]+)*|o[0-7]+(?:_[0-7]+)*|b[01]+(?:_[01]+)*)/y;
const FRACTION = /\.\d+(?:_\d+)*(?:[eE][+-]?\d+(?:_\d+)*)*/y;

function matchEnd(pattern: RegExp, s: Scanner, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(s.text) ? pattern.lastIndex : from;
}

export function scanNumber(s: Scanner): void {
  const start = s.at;
  let end = s.code(start + 1) >= Char.LowerA ? matchEnd(WITH_BASE, s, start) : start;
  let kind = T.Integer;
  if (end === start) {
    while (isDigit(s.code(end)) || (s.code(end) === Char.Underscore && isDigit(s.code(end + 1)))) {
      end++;
    }
    if (s.code(end) === Char.Dot && isDigit(s.code(end + 1))) {
      end = matchEnd(FRACTION, s, end);
      kind = T.Float;
      const written = s.text.slice(start, end);
      if (!Number.isFinite(floatValue(written))) s.fail(start, `${written} is not a valid float`);
    }
    if (isWordStart(s.code(end))) s.failOnCharacter(end, " directly after a number");
  }
  s.emit(kind, end, s.text.slice(start, end));
}

export function scanCharacter(s: Scanner): void {
  const start = s.at;
  const isEscape = s.code(start + 1) === Char.Backslash && start + 2 < s.size;
  const at = start + (isEscape ? 2 : 1);
  const code = s.text.codePointAt(at);
  if (code === undefined) s.fail(start, "`?` needs a character after it");
  if (code === Char.Return) s.fail(start, "write a carriage return as `?\\r`");
  const end = at + (code > 0xffff ? 2 : 1);
  s.emit(T.Integer, end, s.text.slice(start, end));
  if (code === Char.Newline) s.line++;
}

export function floatValue(written: string): number {
  return Number(written.replaceAll("_", ""));
}
