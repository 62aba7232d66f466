/** Names, numbers and operators, as bytes. */
import { BINARY_OPERATORS, type BinaryOperator, binaryOperator } from "../quoted/operators";
import { Char } from "../tokenizer/characters";
import { NO, type Skim, after } from "./skim";
import { SECTIONS } from "../quoted/reserved";

export const enum Byte {
  Other,
  Digit,
  Upper,
  /** Also the underscore. */
  Lower,
}

export const BYTE_CLASSES = new Uint8Array(256)
  .fill(Byte.Digit, Char.Zero, Char.Nine + 1)
  .fill(Byte.Upper, Char.UpperA, Char.UpperZ + 1)
  .fill(Byte.Lower, Char.LowerA, Char.LowerZ + 1)
  .fill(Byte.Lower, Char.Underscore, Char.Underscore + 1);

export function segmentEnd(bytes: Buffer, at: number): number {
  while (BYTE_CLASSES[bytes[at]] !== Byte.Other) at++;
  return at;
}

export function nameEnd(bytes: Buffer, at: number): number {
  while (BYTE_CLASSES[bytes[at]] !== Byte.Other) at++;
  const next = bytes[at];
  return next === Char.Question || next === Char.Bang ? at + 1 : at;
}

export const enum Word {
  Name,
  Constant,
  Module,
  Fn,
  Not,
  Splice,
  Reserved,
}

/** A word's length and outer letters, which tell most words from the special ones in one step. */
const outline = (length: number, first: number, last: number): number =>
  (length << 14) | (first << 7) | last;

const SPECIAL_WORDS = new Map<number, readonly [string, Word]>();
for (const [kind, words] of [
  [Word.Constant, "true false nil"],
  [Word.Module, "__MODULE__"],
  [Word.Fn, "fn"],
  [Word.Not, "not"],
  [Word.Splice, "unquote_splicing"],
  [Word.Reserved, `${SECTIONS.join(" ")} end when and or in __block__ __aliases__`],
] as const) {
  for (const word of words.split(" ")) {
    SPECIAL_WORDS.set(outline(word.length, word.charCodeAt(0), word.charCodeAt(word.length - 1)), [
      word,
      kind,
    ]);
  }
}

export function wordAt(k: Skim, start: number, end: number): Word {
  const { bytes } = k;
  const special = SPECIAL_WORDS.get(outline(end - start, bytes[start], bytes[end - 1]));
  return special !== undefined && after(k, start, special[0]) === end ? special[1] : Word.Name;
}

/** The offset after `name:`, if that is what starts at `at`. */
export function keyEnd({ bytes }: Skim, at: number): number {
  if (BYTE_CLASSES[bytes[at]] !== Byte.Lower) return NO;
  const end = nameEnd(bytes, at);
  return bytes[end] === Char.Colon ? end + 1 : NO;
}

function digitsEnd(bytes: Buffer, at: number): number {
  while (BYTE_CLASSES[bytes[at]] === Byte.Digit) at++;
  return at;
}

/** Decimal numbers that would get no underscores. */
export function skimNumber({ bytes }: Skim, start: number): number {
  let end = digitsEnd(bytes, start);
  if (end - start > 5) return NO;
  while (bytes[end] === Char.Underscore && BYTE_CLASSES[bytes[end + 1]] === Byte.Digit) {
    end = digitsEnd(bytes, end + 1);
  }
  return bytes[end] === Char.Dot && BYTE_CLASSES[bytes[end + 1]] === Byte.Digit
    ? digitsEnd(bytes, end + 1)
    : end;
}

/** `not in` has the rules of `in`, and a longer name. */
export const NOT_IN: BinaryOperator = { ...binaryOperator("in"), name: "not in" };
export const RANGE = binaryOperator("..");

const SPACED_OPERATORS: BinaryOperator[][] = Array.from({ length: 256 }, () => []);
for (const operator of [...BINARY_OPERATORS.values(), NOT_IN]) {
  if (operator !== RANGE && operator.name !== "//")
    SPACED_OPERATORS[operator.name.charCodeAt(0)].push(operator);
}

const SYMBOL_NAMES = "=== !== ++ -- <> == != <= >= || && =~ + - * / < >".split(" ");

/** The end of an everyday operator used as a name, as in `:*` and `Kernel.++(a)`. */
export function symbolEnd(k: Skim, at: number): number {
  const name = SYMBOL_NAMES.find((each) => after(k, at, each) !== NO);
  return name === undefined ? NO : at + name.length;
}

/** The operator at `at`, if a space or the end of the line follows it. */
export function operatorAt(k: Skim, at: number): BinaryOperator | null {
  const { bytes } = k;
  const candidates = SPACED_OPERATORS[bytes[at]];
  for (let index = 0; index < candidates.length; index++) {
    const { name } = candidates[index];
    const next = bytes[at + name.length];
    if ((next === Char.Space || next === Char.Newline) && after(k, at, name) !== NO)
      return candidates[index];
  }
  return null;
}
