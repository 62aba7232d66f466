/** Everything in quotes: strings, charlists, heredocs, sigils, and quoted atoms and keys. */
import { Char, isBlank, isDigit, isLower, isOddLineEnd, isUpper } from "./characters";
import { MAX_NESTING, TOO_DEEP, isBidiControl } from "./error";
import { endOfContent } from "./brackets";
import type { Scanner } from "./scanner";
import { type Interpolation, type QuotedText, T, makeToken } from "./token";
import { scanTokens } from "./tokenizer";

const SIGIL_OPENERS = "/|\"'([{<";
const SIGIL_CLOSERS = "/|\"')]}>";
export const LONGEST_ATOM = 255;

type Part = string | Interpolation;

/** Reads `#{...}` at the current place; `null` if the source ends first. */
function scanInterpolation(s: Scanner): Interpolation | null {
  const { tokens, open, last, line, at: start } = s;
  if (++s.interpolationDepth > MAX_NESTING) s.fail(start, TOO_DEEP);
  s.restart();
  s.at += 2;
  const inner = scanTokens(s);
  if (s.at === s.size) return null;
  s.interpolationDepth--;
  s.tokens = tokens;
  s.open = open;
  s.last = last;
  return { start, end: ++s.at, line, closingLine: s.line, tokens: inner };
}

function failUnclosed(s: Scanner, opening: number, delimiter: string, missing: string): never {
  s.fail(opening, `this \`${delimiter}\` is never closed`, {
    offset: endOfContent(s),
    message: `the source ends here, with no \`${missing}\``,
  });
}

const margins: RegExp[] = [];

function marginOf(indentation: number): RegExp {
  return (margins[indentation] ??= new RegExp(`\\n[ \\t]{1,${indentation}}`, "g"));
}

function withoutIndentation(parts: readonly Part[], indentation: number): Part[] {
  const margin = indentation > 0 ? marginOf(indentation) : null;
  return parts.map((part, index) => {
    if (typeof part !== "string") return part;
    const text = margin ? part.replace(margin, "\n") : part;
    return index === 0 ? text.slice(1) : text;
  });
}

/** A heredoc's content is read from the newline after its quotes, which is dropped later. */
function heredocContentStart(s: Scanner, opening: number): number {
  let at = opening + 3;
  while (isBlank(s.code(at))) at++;
  const lineEnd = s.lineEndAt(at);
  if (lineEnd === 0) s.fail(at, "a heredoc's text must start on the line after its opening quotes");
  return at + lineEnd - 1;
}

/** The first offset from `at` on whose character may have a meaning in a text. The codes end in a zero. */
function plainTextEnd(codes: Uint16Array, at: number, closer: number): number {
  for (; ; at++) {
    const code = codes[at];
    if (code <= Char.Return || code > Char.LastAscii) return at;
    if (code === closer || code === Char.Backslash || code === Char.Hash) return at;
  }
}

/** Reads from the delimiter at `opening` to its `closer`, and leaves the scanner after that. */
export function scanQuoted(
  s: Scanner,
  opening: number,
  delimiter: string,
  closer: string,
  interpolates: boolean,
): QuotedText {
  const { text, codes, size } = s;
  const isHeredoc = closer.length === 3;
  const closerCode = isHeredoc ? -1 : closer.charCodeAt(0);
  const parts: Part[] = [];
  let at = isHeredoc ? heredocContentStart(s, opening) : opening + 1;
  let from = at;
  let piece = "";
  let isWide = false;
  let indentation = -1;

  const endPiece = (end: number): void => {
    piece += text.slice(from, end);
    if (isWide) s.source.wideStrings.push([from, end]);
    from = end;
  };

  for (; ; at++) {
    at = plainTextEnd(codes, at, closerCode);
    if (at >= size) failUnclosed(s, opening, delimiter, closer);
    const code = codes[at];
    if (code === closerCode) break;
    if (code === Char.Newline) {
      s.line++;
      if (!isHeredoc) continue;
      let content = at + 1;
      while (isBlank(s.code(content))) content++;
      if (s.code(content) === closer.charCodeAt(0) && text.startsWith(closer, content)) {
        indentation = content - ++at;
        break;
      }
      at = content - 1;
    } else if (code === Char.Backslash) {
      const next = s.code(at + 1);
      if (text.startsWith(closer, at + 1)) {
        endPiece(at);
        from++;
        at += closer.length;
      } else if (next === Char.Backslash || next === Char.Hash) {
        at++;
      }
    } else if (code === Char.Hash) {
      if (!interpolates || s.code(at + 1) !== Char.OpenCurly) continue;
      endPiece(at);
      if (piece !== "") parts.push(piece);
      piece = "";
      s.at = at;
      parts.push(scanInterpolation(s) ?? failUnclosed(s, opening, delimiter, "}"));
      from = s.at;
      at = from - 1;
    } else if (code <= Char.Return || code > Char.LastAscii) {
      if ((isOddLineEnd(code) && s.lineEndAt(at) === 0) || isBidiControl(code)) {
        s.failOnCharacter(at, " in a string; write it as an escape");
      }
      isWide ||= code > Char.LastAscii;
    }
  }

  endPiece(at);
  if (piece !== "" || parts.length === 0) parts.push(piece);
  s.at = at + Math.max(indentation, 0) + closer.length;
  const content = isHeredoc ? withoutIndentation(parts, indentation) : parts;
  return { parts: content, delimiter, indentation, modifiers: "" };
}

/** The text of a quoted name, or "" if it has an interpolation. */
export function quotedName(s: Scanner, start: number, { parts }: QuotedText): string {
  if (parts.length > 1 || typeof parts[0] !== "string") return "";
  checkAtomLength(s, start, Buffer.byteLength(parts[0]));
  return parts[0];
}

export function checkAtomLength(s: Scanner, start: number, length: number): void {
  if (length > LONGEST_ATOM)
    s.fail(start, `a name cannot be longer than ${LONGEST_ATOM} characters`);
}

function delimiterAt(s: Scanner, at: number): string {
  const code = s.code(at);
  const isTripled = s.code(at + 1) === code && s.code(at + 2) === code;
  if (isTripled && code === Char.DoubleQuote) return '"""';
  return isTripled && code === Char.SingleQuote ? "'''" : s.text.charAt(at);
}

/** Most strings are one run of plain characters, which needs none of the work of `scanQuoted`. */
function scanPlainString(s: Scanner, delimiter: string): QuotedText | null {
  const start = s.at + 1;
  const end = delimiter === '"' ? plainTextEnd(s.codes, start, Char.DoubleQuote) : s.size;
  if (s.codes[end] !== Char.DoubleQuote) return null;
  s.at = end + 1;
  return { parts: [s.text.slice(start, end)], delimiter, indentation: -1, modifiers: "" };
}

export function scanString(s: Scanner): void {
  const { at: start, line } = s;
  const delimiter = delimiterAt(s, start);
  const quoted = scanPlainString(s, delimiter) ?? scanQuoted(s, start, delimiter, delimiter, true);
  const token =
    delimiter.length === 1 && s.isKeyColon(s.at)
      ? makeToken(T.Key, start, s.at + 1, line, quotedName(s, start, quoted))
      : makeToken(
          s.code(start) === Char.DoubleQuote ? T.String : T.Charlist,
          start,
          s.at,
          line,
          "",
        );
  s.add(token).quoted = quoted;
}

export function scanQuotedAtom(s: Scanner): void {
  const { at: start, line } = s;
  const quote = s.text[start + 1];
  const quoted = scanQuoted(s, start + 1, quote, quote, true);
  s.add(makeToken(T.Atom, start, s.at, line, quotedName(s, start, quoted))).quoted = quoted;
}

export function sigilCloser(delimiter: string): string {
  return delimiter.length === 3 ? delimiter : SIGIL_CLOSERS[SIGIL_OPENERS.indexOf(delimiter)];
}

export function scanSigil(s: Scanner): void {
  const { at: start, line } = s;
  const interpolates = isLower(s.code(start + 1));
  let at = start + 2;
  if (!interpolates) while (isUpper(s.code(at)) || isDigit(s.code(at))) at++;
  if (isLower(s.code(at))) {
    s.fail(start, "a sigil's name is one small letter, or a capital and then capitals and digits");
  }
  if (at === s.size) {
    // Elixir drops a sigil name that ends the source.
    s.at = at;
    return;
  }
  const delimiter = delimiterAt(s, at);
  const closer = sigilCloser(delimiter);
  if (!closer) s.failOnCharacter(at, `; a sigil opens with one of ${[...SIGIL_OPENERS].join(" ")}`);

  const name = `sigil_${s.text.slice(start + 1, at)}`;
  checkAtomLength(s, start, name.length);
  const quoted = scanQuoted(s, at, delimiter, closer, interpolates);
  let end = s.at;
  while (isLower(s.code(end)) || isUpper(s.code(end)) || isDigit(s.code(end))) end++;
  quoted.modifiers = s.text.slice(s.at, end);
  s.add(makeToken(T.Sigil, start, end, line, name)).quoted = quoted;
}
