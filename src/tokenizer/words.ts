/** Names, aliases, reserved words, and atoms and keys without quotes. */
import { binaryOperator } from "../quoted/operators";
import { readUnicodeWord } from "../quoted/spelling/unicode-words";
import { Char, isDigit, isUpper, isWordStart } from "./characters";
import { scanCloser, scanOpener } from "./brackets";
import { emitInfix } from "./operators";
import { LONGEST_ATOM, checkAtomLength } from "./strings";
import type { Scanner } from "./scanner";
import { T, makeToken } from "./token";
import { LATER_SECTIONS } from "../quoted/reserved";

const RESERVED = new Map<string, T>([
  ["do", T.Do],
  ["end", T.End],
  ["fn", T.Fn],
  ["not", T.Prefix],
  ...["true", "false", "nil"].map((word) => [word, T.Constant] as const),
  ...["and", "or", "when", "in"].map((word) => [word, T.Infix] as const),
  ...LATER_SECTIONS.map((word) => [word, T.Section] as const),
]);

const INTERNAL_NAMES = ["__block__", "__aliases__"];

/** For each first letter, a bit for each length that a reserved word has. It spares most names the lookup. */
const RESERVED_LENGTHS = new Int32Array(Char.LastAscii + 1);
for (const word of [...RESERVED.keys(), ...INTERNAL_NAMES])
  RESERVED_LENGTHS[word.charCodeAt(0)] |= 1 << word.length;

const IS_PLAIN = Uint8Array.from({ length: Char.LastAscii + 1 }, (_, code) =>
  Number(isWordStart(code) || isDigit(code)),
);

/** The end of the letters, digits and underscores at `at`. */
function plainEnd({ codes }: Scanner, at: number): number {
  for (let code = codes[at]; code <= Char.LastAscii && IS_PLAIN[code] === 1;) code = codes[++at];
  return at;
}

/** Reads a word that may hold `@`, `?`, `!` or Unicode. */
function readOddWord(s: Scanner, start: number): { name: string; end: number; isLower: boolean } {
  let end = plainEnd(s, start);
  while (s.code(end) === Char.At) end = plainEnd(s, end + 1);
  if (s.code(end) <= Char.LastAscii) {
    if (s.code(end) === Char.Question || s.code(end) === Char.Bang) end++;
    return { name: s.text.slice(start, end), end, isLower: !isUpper(s.code(start)) };
  }
  const { scriptsMixAtUnderscore } = s.style;
  const word = readUnicodeWord(s.text, start, scriptsMixAtUnderscore) ?? s.failOnCharacter(start);
  if (word.problem === "character") s.failOnCharacter(word.end);
  if (word.problem)
    s.fail(
      start,
      `\`${word.name}\` mixes scripts${scriptsMixAtUnderscore ? "; put `_` between them" : ""}`,
    );
  return { name: word.name, end: word.end, isLower: word.initial === "lower" };
}

function continuesWord(code: number): boolean {
  return code === Char.Question || code === Char.Bang || code === Char.At || code > Char.LastAscii;
}

/** Which kind of name ends at `end`, which depends on what touches it. */
export function nameKind(s: Scanner, end: number): T {
  const next = s.code(end);
  if (next === Char.OpenParen) return T.NameParen;
  return next === Char.OpenBracket ? T.NameBracket : T.Name;
}

export function scanPlainAtom(s: Scanner): void {
  const start = s.at + 1;
  const end = plainEnd(s, start);
  if (continuesWord(s.code(end))) {
    const word = readOddWord(s, start);
    checkAtomLength(s, start, word.name.length);
    s.emit(T.Atom, word.end, word.name);
  } else {
    checkAtomLength(s, start, end - start);
    s.emit(T.Atom, end, s.text.slice(start, end));
  }
}

/** A word with more than letters, digits and underscores in it. */
function scanOddWord(s: Scanner): void {
  const start = s.at;
  const { name, end, isLower } = readOddWord(s, start);
  checkAtomLength(s, start, name.length);
  if (scanKey(s, name, end)) return;
  if (!isLower || name.includes("@"))
    s.fail(start, `\`${name}\` can be an atom or a key, but not a name or an alias`);
  s.emit(nameKind(s, end), end, name);
}

/** Reads the word that ends at `end` as a key, if it is one. */
function scanKey(s: Scanner, name: string, end: number): boolean {
  if (s.code(end) !== Char.Colon || s.code(end + 1) === Char.Colon || end + 1 === s.size)
    return false;
  if (!s.isKeyColon(end)) s.fail(s.at, `the key \`${name}:\` needs a space after it`);
  s.emit(T.Key, end + 1, name);
  return true;
}

export function scanWord(s: Scanner): void {
  const { at: start, codes } = s;
  const first = codes[start];
  let end = start;
  let next = first;
  while (next <= Char.LastAscii && IS_PLAIN[next] === 1) next = codes[++end];
  if (continuesWord(next)) return scanOddWord(s);
  const length = end - start;
  const name = s.text.slice(start, end);
  if (length > LONGEST_ATOM) checkAtomLength(s, start, length);
  if (next === Char.Colon && scanKey(s, name, end)) return;
  if (first <= Char.UpperZ) return void s.emit(T.Alias, end, name);
  if (RESERVED_LENGTHS[first] & (1 << length) && scanSpecialWord(s, name)) return;
  const kind = next === Char.OpenBracket ? T.NameBracket : T.Name;
  s.emit(next === Char.OpenParen ? T.NameParen : kind, end, name);
}

/** Reads a word that is more than a name, if `word` is one. */
function scanSpecialWord(s: Scanner, word: string): boolean {
  if (INTERNAL_NAMES.includes(word)) s.fail(s.at, `\`${word}\` is reserved`);
  const kind = s.last.kind === T.Dot ? undefined : RESERVED.get(word);
  if (kind !== undefined) scanReserved(s, kind, word);
  return kind !== undefined;
}

/** `$name` or `$$$name` in a pattern. */
export function scanHole(s: Scanner): void {
  const isMany = s.text.startsWith("$$$", s.at);
  const end = plainEnd(s, s.at + (isMany ? 3 : 1));
  if (end === s.at + 1) s.fail(s.at, "a hole is `$name`, `$_` or `$$$name`");
  if (s.isKeyColon(end)) return void s.emit(T.Key, end + 1, s.text.slice(s.at, end));
  s.emit(nameKind(s, end), end, s.text.slice(s.at, end));
}

function scanDo(s: Scanner): void {
  const before = s.last.kind;
  if (before === T.Fn) s.fail(s.at, "`fn` takes no `do`: write `fn args -> body end`");
  if (before === T.Comma) s.fail(s.at, "`do` cannot follow a comma; drop it, or write `do:`");
  if (before === T.Semicolon) s.fail(s.at, "`do` cannot follow a semicolon");
  if (before === T.Name) s.last.kind = T.NameDo;
  s.continueLine();
  scanOpener(s, T.Do, "do");
  s.unread?.passOver(s);
}

function scanReserved(s: Scanner, kind: T, word: string): void {
  const end = s.at + word.length;
  if (kind === T.Do) {
    scanDo(s);
  } else if (kind === T.End) {
    scanCloser(s, kind, "end");
    s.unread?.passOver(s);
  } else if (kind === T.Fn) {
    scanOpener(s, kind, "fn");
  } else if ((kind === T.Prefix || kind === T.Infix) && s.isBeforeSlash(end)) {
    s.emit(T.Name, end, word);
  } else if (word === "in" && s.last.kind === T.Prefix && s.last.text === "not") {
    const { start, line } = s.takeBack();
    emitInfix(s, makeToken(T.NotIn, start, end, line, "not in"), binaryOperator("in"));
  } else if (kind === T.Infix) {
    const operator = binaryOperator(word);
    emitInfix(s, makeToken(kind, s.at, end, s.line, operator.name), operator);
  } else {
    s.emit(kind, end, word);
  }
}
