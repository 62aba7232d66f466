/**
 * A quick proof that two texts have the same tree: their tokens are the same, apart from newlines
 * that the grammar passes over. It spares parsing a text whose white space is all that changed.
 */
import { type QuotedText, T, type Token, kindSet } from "../tokenizer/token";

/** A newline after one of these, or before one of those, means nothing. */
const SKIPS_NEWLINE_AFTER = kindSet(
  ...[T.OpenParen, T.OpenBracket, T.OpenCurly, T.OpenMap, T.OpenBits, T.Fn, T.Do, T.Section],
  ...[T.Arrow, T.FatArrow, T.Infix, T.Sign, T.Key],
);
const SKIPS_NEWLINE_BEFORE = kindSet(
  ...[T.CloseParen, T.CloseBracket, T.CloseCurly, T.CloseBits, T.End, T.Section, T.EndOfInput],
);

/** Whether the token at `index` is a newline that the grammar passes over. */
export function isIdleNewline(tokens: readonly Token[], index: number): boolean {
  if (tokens[index].kind !== T.Newline) return false;
  return (
    index === 0 ||
    SKIPS_NEWLINE_AFTER[tokens[index - 1].kind] ||
    SKIPS_NEWLINE_BEFORE[tokens[index + 1].kind]
  );
}

function sameQuoted(a: QuotedText | null, b: QuotedText | null): boolean {
  if (a === null || b === null) return a === b;
  if (
    a.delimiter !== b.delimiter ||
    a.modifiers !== b.modifiers ||
    a.parts.length !== b.parts.length
  )
    return false;
  return a.parts.every((part, index) => {
    const other = b.parts[index];
    return typeof part === "string" || typeof other === "string"
      ? part === other
      : sameTokens(part.tokens, other.tokens);
  });
}

/** If so, and one list parses, then the other parses to the same tree. False says nothing. */
export function sameTokens(first: readonly Token[], second: readonly Token[]): boolean {
  for (let i = 0, j = 0; ;) {
    const a = first[i];
    const b = second[j];
    if (a.kind === b.kind) {
      if (a.text !== b.text || (a.quoted !== b.quoted && !sameQuoted(a.quoted, b.quoted)))
        return false;
      if (a.kind === T.EndOfInput) return true;
      i++;
      j++;
    } else if (isIdleNewline(first, i)) {
      i++;
    } else if (isIdleNewline(second, j)) {
      j++;
    } else {
      return false;
    }
  }
}

/** Whether two lists with the same tokens also have each on the same line, after the same newlines. */
export function sameLines(first: readonly Token[], second: readonly Token[]): boolean {
  if (first.length !== second.length) return false;
  for (let index = 0; index < first.length; index++) {
    const a = first[index];
    const b = second[index];
    if (a.kind !== b.kind || a.line !== b.line) return false;
    // The parser gives an operator the count of a newline after it, which is compared in its own turn.
    const takesNextCount = a.operator !== null || a.kind === T.Arrow;
    if (a.newlines !== b.newlines && !(takesNextCount && first[index + 1].kind === T.Newline))
      return false;
    if (a.quoted?.parts.some((part) => typeof part !== "string" && part.line !== part.closingLine))
      return false;
  }
  return true;
}
