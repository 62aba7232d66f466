/** Character codes and classes for the tokenizer. */

export const enum Char {
  Tab = 9,
  Newline = 10,
  Return = 13,
  Space = 32,
  Bang = 33,
  DoubleQuote = 34,
  Hash = 35,
  Dollar = 36,
  Percent = 37,
  Ampersand = 38,
  SingleQuote = 39,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Semicolon = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  At = 64,
  UpperA = 65,
  UpperH = 72,
  UpperZ = 90,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Caret = 94,
  Underscore = 95,
  LowerA = 97,
  LowerD = 100,
  LowerE = 101,
  LowerW = 119,
  LowerZ = 122,
  OpenCurly = 123,
  Bar = 124,
  CloseCurly = 125,
  Tilde = 126,
  LastAscii = 127,
}

export const isDigit = (code: number): boolean => code >= Char.Zero && code <= Char.Nine;
export const isUpper = (code: number): boolean => code >= Char.UpperA && code <= Char.UpperZ;
export const isLower = (code: number): boolean => code >= Char.LowerA && code <= Char.LowerZ;
export const isBlank = (code: number): boolean => code === Char.Space || code === Char.Tab;

export function isSpace(code: number): boolean {
  return isBlank(code) || code === Char.Newline || code === Char.Return;
}

export function isQuote(code: number): boolean {
  return code === Char.DoubleQuote || code === Char.SingleQuote;
}

export function isWordStart(code: number): boolean {
  return isLower(code) || isUpper(code) || code === Char.Underscore;
}

/** Some editors show these as the end of a line, so Elixir bans them in strings and comments. */
export function isOddLineEnd(code: number): boolean {
  return (code >= 11 && code <= 13) || code === 0x85 || code === 0x2028 || code === 0x2029;
}
