/** Names, numbers and operators, as bytes. */
import { LEAST_GROUPED_DIGITS } from "../formatter/literals";
import { BINARY_OPERATORS, type BinaryOperator, binaryOperator } from "../quoted/operators";
import { BARE_ATOMS, SECTIONS } from "../quoted/reserved";
import { Char } from "../tokenizer/characters";
import { LONGEST_ATOM } from "../tokenizer/strings";
import { after } from "./lines";
import { NO, type Skim } from "./skim";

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

/** The end of the letters, digits and underscores at `start`. */
export function segmentEnd(k: Skim, start: number): number {
  const { bytes } = k;
  let at = start;
  while (BYTE_CLASSES[bytes[at]] !== Byte.Other) at++;
  k.budget -= at + 1 - start;
  // A name this long may not parse, and neither may a float.
  if (at - start >= LONGEST_ATOM) k.giveUp();
  return at;
}

export function nameEnd(k: Skim, start: number): number {
  const at = segmentEnd(k, start);
  const next = k.bytes[at];
  return next === Char.Question || next === Char.Bang ? at + 1 : at;
}

export const enum Word {
  Name,
  Constant,
  Module,
  Fn,
  Not,
  Splice,
  Unless,
  /** A macro whose `do` section usually holds clauses. */
  TakesClauses,
  Reserved,
}

const SPECIAL_WORDS: readonly (readonly [Word, readonly string[]])[] = [
  [Word.Constant, BARE_ATOMS],
  [Word.Module, ["__MODULE__"]],
  [Word.Fn, ["fn"]],
  [Word.Not, ["not"]],
  [Word.Splice, ["unquote_splicing"]],
  [Word.Unless, ["unless"]],
  [Word.TakesClauses, ["case", "cond", "receive", "for"]],
  [Word.Reserved, [...SECTIONS, "end", "when", "and", "or", "in", "__block__", "__aliases__"]],
];

/** A small number made of a word's length and outer letters. No two special words share one. */
const slotOf = (length: number, first: number, last: number): number =>
  ((length & 7) << 10) | ((first & 31) << 5) | (last & 31);

const WORD_IN_SLOT = new Uint8Array(1 << 13);
const SPELLING_IN_SLOT = new Map<number, string>();
for (const [kind, words] of SPECIAL_WORDS) {
  for (const word of words) {
    const slot = slotOf(word.length, word.charCodeAt(0), word.charCodeAt(word.length - 1));
    if (SPELLING_IN_SLOT.has(slot)) throw new Error(`\`${word}\` needs a slot of its own`);
    WORD_IN_SLOT[slot] = kind;
    SPELLING_IN_SLOT.set(slot, word);
  }
}

export function wordAt(k: Skim, start: number, end: number): Word {
  const slot = slotOf(end - start, k.bytes[start], k.bytes[end - 1]);
  const word: Word = WORD_IN_SLOT[slot];
  if (word === Word.Name) return word;
  return after(k, start, SPELLING_IN_SLOT.get(slot) as string) === end ? word : Word.Name;
}

function digitsEnd(bytes: Buffer, at: number): number {
  while (BYTE_CLASSES[bytes[at]] === Byte.Digit) at++;
  return at;
}

const WITH_BASE = /^0(?:x[\dA-F]+(?:_[\dA-F]+)*|o[0-7]+(?:_[0-7]+)*|b[01]+(?:_[01]+)*)$/;

/** Numbers that would get no underscores, and whose letters keep their case. */
export function skimNumber(k: Skim, start: number): number {
  const { bytes } = k;
  const wholeEnd = segmentEnd(k, start);
  let end = digitsEnd(bytes, start);
  if (end - start >= LEAST_GROUPED_DIGITS) return NO;
  while (bytes[end] === Char.Underscore && BYTE_CLASSES[bytes[end + 1]] === Byte.Digit) {
    end = digitsEnd(bytes, end + 1);
  }
  if (end !== wholeEnd) return WITH_BASE.test(k.slice(start, wholeEnd)) ? wholeEnd : NO;
  if (bytes[end] !== Char.Dot || BYTE_CLASSES[bytes[end + 1]] !== Byte.Digit) return end;
  const fractionEnd = segmentEnd(k, end + 1);
  end = digitsEnd(bytes, end + 1);
  if (end === fractionEnd) return end;
  // A longer exponent could be out of a float's range.
  const exponent = after(k, end, "e-");
  const isShort = exponent !== NO && BYTE_CLASSES[bytes[exponent]] === Byte.Digit;
  end = isShort ? digitsEnd(bytes, exponent) : NO;
  return isShort && end - exponent <= 2 && segmentEnd(k, exponent) === end ? end : NO;
}

const IN = binaryOperator("in");
/** `not in` has the rules of `in`, and a longer name. A spread would give it another shape inside V8. */
export const NOT_IN: BinaryOperator = {
  name: "not in",
  precedence: IN.precedence,
  rightAssociative: IN.rightAssociative,
};
export const RANGE = binaryOperator("..");

/** The first word of an operator's name has at most this many bytes, which make one small integer. */
const LONGEST_OPERATOR = 4;
const withByte = (packed: number, byte: number): number => (packed << 7) | byte;

const STARTS_OPERATOR = new Uint8Array(256);
const SPACED_OPERATORS = new Map<number, BinaryOperator>();
for (const operator of [...BINARY_OPERATORS.values(), NOT_IN]) {
  if (operator === RANGE || operator.name === "//") continue;
  const word = Buffer.from(operator.name.split(" ")[0]);
  STARTS_OPERATOR[word[0]] = 1;
  SPACED_OPERATORS.set(word.reduce(withByte, 0), operator);
}

/** A name comes before any other that it starts with. */
const SYMBOL_NAMES = "=== !== ++ -- <> == != <= >= || && =~ |> + - * / < > ^ = | @ & !".split(" ");

/** The end of an everyday operator used as a name, as in `:*` and `Kernel.++(a)`. */
export function symbolEnd(k: Skim, at: number): number {
  const name = SYMBOL_NAMES.find((each) => after(k, at, each) !== NO);
  return name === undefined ? NO : at + name.length;
}

const FORM_NAMES = ["<<>>", "%{}", "%", "{}", ".", "->", "\\\\"];

/** The end of a special form's name before a comma, as in `{:., meta, args}`. */
export function formAtomEnd(k: Skim, at: number): number {
  const name = FORM_NAMES.find((each) => after(k, after(k, at, each), ",") !== NO);
  return name === undefined ? NO : at + name.length;
}

/** The operator at `at`, if a space or the end of the line follows it. */
export function operatorAt(k: Skim, at: number): BinaryOperator | null {
  const { bytes } = k;
  if (STARTS_OPERATOR[bytes[at]] !== 1) return null;
  let packed = 0;
  let end = at;
  for (let byte = bytes[end]; byte !== Char.Space && byte !== Char.Newline; byte = bytes[++end]) {
    if (end - at === LONGEST_OPERATOR || byte > Char.LastAscii) return null;
    packed = withByte(packed, byte);
  }
  const operator = SPACED_OPERATORS.get(packed) ?? null;
  if (operator !== NOT_IN) return operator;
  return after(k, end, " in ") !== NO || after(k, end, " in\n") !== NO ? operator : null;
}
