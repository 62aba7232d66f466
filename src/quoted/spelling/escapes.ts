/** Resolves the backslash escapes that a parsed string, atom or charlist keeps as written. */
import { Bytes } from "../values";

const SINGLE_ESCAPES = new Map(
  Object.entries({ 0: 0, a: 7, b: 8, d: 127, e: 27, f: 12, n: 10, r: 13, s: 32, t: 9, v: 11 }),
);
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]{1,6})\}|(\r?\n)|([^]))/gu;

/** The code point that `\` and this character stand for. */
export function escapedCode(character: string): number {
  return SINGLE_ESCAPES.get(character) ?? (character.codePointAt(0) as number);
}

/** The value of a literal's text. `\xFF` can make a binary that is not UTF-8. */
export function unescapeText(written: string): string | Bytes {
  if (!written.includes("\\")) return written;
  const pieces: Buffer[] = [];
  let from = 0;
  for (const match of written.matchAll(ESCAPE)) {
    const [escape, byte, short, long, lineEnd, single] = match;
    pieces.push(Buffer.from(written.slice(from, match.index)));
    from = match.index + escape.length;
    if (byte) {
      pieces.push(Buffer.from(byte, "hex"));
    } else if (!lineEnd) {
      const code = single ? escapedCode(single) : parseInt(short ?? long, 16);
      pieces.push(Buffer.from(code <= 0x10ffff ? String.fromCodePoint(code) : escape));
    }
  }
  const bytes = Buffer.concat([...pieces, Buffer.from(written.slice(from))]);
  const value = bytes.toString();
  return Buffer.from(value).equals(bytes) ? value : new Bytes([...bytes]);
}
