/** How to write a value as Elixir source: the reverse of `escapes.ts`, and numbers. */
import { escapedCode } from "./escapes";
import type { Bytes } from "../values";

const NAMED_ESCAPES = new Map(
  Array.from("0abdefnrtv\\", (letter) => [String.fromCharCode(escapedCode(letter)), letter]),
);

/** Controls, and what Elixir also escapes because a reader could not see it or tell it apart. */
const HIDDEN =
  "\\p{Cc}\\p{Cs}\\u00a0\\u061c\\u2000-\\u200f\\u2028-\\u202e\\u205f-\\u2064\\u2066-\\u2069" +
  "\\ufeff\\ufff9-\\ufffc\\ufffe\\uffff";
const NEEDS_ESCAPE = new RegExp(`[\\\\${HIDDEN}]|\\u034f|#(?=\\{)`, "gu");

const hex = (code: number, width: number): string =>
  code.toString(16).toUpperCase().padStart(width, "0");

function escapeCharacter(character: string): string {
  const code = character.charCodeAt(0);
  if (code >= 0xd800 && code <= 0xdfff) {
    throw new TypeError("A string holds half of a surrogate pair, which UTF-8 cannot encode.");
  }
  const letter = character === "#" ? character : NAMED_ESCAPES.get(character);
  if (letter) return `\\${letter}`;
  return code < 0x80 ? `\\x${hex(code, 2)}` : `\\u${hex(code, 4)}`;
}

/** The text of a literal with this value. Quotes are left for the formatter to escape. */
export function escapeText(value: string | Bytes): string {
  if (typeof value === "string") return value.replace(NEEDS_ESCAPE, escapeCharacter);
  return Buffer.from(value.bytes)
    .toString("latin1")
    .split(/([\x80-\xff])/)
    .map((piece, index) => (index % 2 ? `\\x${hex(piece.charCodeAt(0), 2)}` : escapeText(piece)))
    .join("");
}

/** Whether Elixir shows a list as a charlist. */
export function isPrintableList(items: readonly unknown[]): items is readonly number[] {
  const isPrintable = (code: unknown): boolean =>
    typeof code === "number" &&
    Number.isInteger(code) &&
    ((code >= 32 && code <= 126) || (code >= 7 && code <= 13) || code === 27);
  return items.length > 0 && items.every(isPrintable);
}

/** As `inspect` writes a float: whole ones in full, others in the shorter of the two notations. */
export function floatToken(value: number): string {
  if (!Number.isFinite(value)) throw new TypeError(`Elixir has no float for ${value}.`);
  if (value < 0 || Object.is(value, -0)) return `-${floatToken(-value)}`;
  if (Number.isInteger(value) && value < 1e16) return `${BigInt(value)}.0`;
  const [mantissa, exponent] = value.toExponential().split("e");
  const scientific = `${mantissa.includes(".") ? mantissa : `${mantissa}.0`}e${Number(exponent)}`;
  if (value >= 1) return Number.isInteger(value) ? scientific : String(value);
  const decimal = `0.${"0".repeat(-Number(exponent) - 1)}${mantissa.replace(".", "")}`;
  return decimal.length <= scientific.length ? decimal : scientific;
}

/** Whether `token`, such as `0xFF` or `?a`, stands for this integer. */
export function spellsInteger(token: string, value: number | bigint): boolean {
  if (token[0] === "?") {
    const isEscape = token[1] === "\\" && token.length > 2;
    return (isEscape ? escapedCode(token.slice(2)) : token.codePointAt(1)) === Number(value);
  }
  const digits = token.replaceAll("_", "");
  return (
    /^(?:\d+|0x[\da-fA-F]+|0o[0-7]+|0b[01]+)$/.test(digits) && BigInt(digits) === BigInt(value)
  );
}

export function spellsFloat(token: string, value: number): boolean {
  return /^\d[\d_]*\./.test(token) && Number(token.replaceAll("_", "")) === value;
}
