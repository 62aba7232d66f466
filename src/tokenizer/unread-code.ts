/**
 * Passes over the code that a search has no use for, and gives one variable for each stretch of it.
 * A stretch is the body of a `do` block, or some statements of a module up to a blank line.
 *
 * Its end is judged by indentation. A wrong judgement leaves a bracket or a quote open, and the caller
 * then reads the whole file. The text is not checked, so this is only for readers that never write.
 */
import { Char } from "./characters";
import type { Scanner } from "./scanner";
import { T, makeToken } from "./token";

/** In a smaller stretch there is little to save. */
const LEAST_SIZE = 60;

/** A word that goes on with the code above it, or a directive, which matters to the code below it. */
const STAYS =
  /(?:and|or|in|not|when|do|else|rescue|catch|after|alias|import|require|use|unquote|defmodule|defprotocol)\b|[^\w@#"'%[{:~|)\]}]/y;
const STARTS_STATEMENT = /(?!(?:and|or|in|not|when|do|else|rescue|catch|after|end)\b)[a-zA-Z@]/y;

export class UnreadCode {
  /** The offset of the first wanted text that is still ahead. */
  private next = -1;

  /** `wanted` is a global pattern for the text that must be read. */
  constructor(private readonly wanted: RegExp) {}

  /** Call it just after a `do` or an `end`. */
  passOver(s: Scanner): void {
    const { text, codes, at } = s;
    if (codes[at] !== Char.Newline || s.open.at(-1)?.kind !== T.Do) return;
    if (this.next < at) {
      this.wanted.lastIndex = at;
      this.next = this.wanted.exec(text)?.index ?? text.length;
    }
    if (s.last.kind === T.Do && this.passOverBody(s)) return;
    // Deeper blocks may hold clauses, whose heads look like statements.
    if (s.open.length === 1) this.passOverStatements(s);
  }

  private passOverBody(s: Scanner): boolean {
    const { text, codes, at } = s;
    const start = afterSpaces(codes, at + 1);
    const indent = start - at - 1;
    if (indent < 2 || text.startsWith("end", start)) return false;
    let end = at;
    let lines = 0;
    for (let code = start; code - end - 1 >= indent || codes[code] === Char.Newline; lines++) {
      end = text.indexOf("\n", code);
      if (end < 0 || end > this.next) return false;
      code = afterSpaces(codes, end + 1);
    }
    if (!text.startsWith("end", end + 1 + indent - 2)) return false;
    if (end - start >= LEAST_SIZE) addVariable(s, start, end, 1, lines);
    return true;
  }

  private passOverStatements(s: Scanner): void {
    const { text, codes, at } = s;
    const linesAbove = codes[at + 1] === Char.Newline ? 2 : 1;
    const start = afterSpaces(codes, at + linesAbove);
    const indent = start - at - linesAbove;
    if (indent < 2 || !matchesAt(STARTS_STATEMENT, text, start)) return;
    let end = start;
    let linesToEnd = 0;
    let isInHeredoc = false;
    for (let code = start, lines = linesAbove; ; lines++) {
      const lineEnd = text.indexOf("\n", code);
      if (lineEnd < 0 || lineEnd > this.next) break;
      if (isTripleQuote(codes, isInHeredoc ? code : lineEnd - 3)) isInHeredoc = !isInHeredoc;
      const isBeforeBlank = codes[lineEnd + 1] === Char.Newline;
      const nextLine = lineEnd + (isBeforeBlank ? 2 : 1);
      const isFirst = code === start;
      code = afterSpaces(codes, nextLine);
      if (isFirst && matchesAt(STAYS, text, start)) break;
      if (!isInHeredoc && code - nextLine <= indent) {
        if (code - nextLine < indent) break;
        if (isBeforeBlank && matchesAt(STARTS_STATEMENT, text, code))
          [end, linesToEnd] = [lineEnd, lines];
        if (matchesAt(STAYS, text, code)) break;
      }
      if (isBeforeBlank) lines++;
    }
    if (end - start < LEAST_SIZE || text.slice(start, end).includes(";")) return;
    s.add(makeToken(T.Newline, at, at + 1, s.line, "\n"));
    addVariable(s, start, end, linesAbove, linesToEnd);
  }
}

/** `linesToStart` and `linesToEnd` count from the current line. */
function addVariable(
  s: Scanner,
  start: number,
  end: number,
  linesToStart: number,
  linesToEnd: number,
): void {
  s.add(makeToken(T.Name, start, end, s.line + linesToStart, "_"));
  s.line += linesToEnd;
}

function afterSpaces(codes: Uint16Array, at: number): number {
  while (codes[at] === Char.Space) at++;
  return at;
}

function isTripleQuote(codes: Uint16Array, at: number): boolean {
  const quote = codes[at];
  const isQuote = quote === Char.DoubleQuote || quote === Char.SingleQuote;
  return isQuote && codes[at + 1] === quote && codes[at + 2] === quote;
}

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}
