/** Pairs each bracket, `do` and `fn` with its closer. */
import type { Scanner } from "./scanner";
import { T, type Token } from "./token";

function closerOf(opener: Token): string {
  switch (opener.kind) {
    case T.OpenParen:
      return ")";
    case T.OpenBracket:
      return "]";
    case T.OpenBits:
      return ">>";
    case T.Do:
    case T.Fn:
      return "end";
    default:
      return "}";
  }
}

export function scanOpener(s: Scanner, kind: T, text: string): void {
  s.open.push(s.emit(kind, s.at + text.length, text));
}

export function scanCloser(s: Scanner, kind: T, text: string): void {
  const opener = s.open.pop();
  if (!opener) s.fail(s.at, `this \`${text}\` has nothing to close`);
  if (closerOf(opener) !== text) {
    s.fail(opener.start, `this \`${opener.text}\` needs \`${closerOf(opener)}\` to close it`, {
      offset: s.at,
      message: `but \`${text}\` comes first`,
    });
  }
  s.emit(kind, s.at + text.length, text);
}

/** The offset just after the last character that is not white space. */
export function endOfContent(s: Scanner): number {
  return s.text.trimEnd().length;
}

export function checkAllClosed(s: Scanner): void {
  const opener = s.open.at(-1);
  if (!opener) return;
  s.fail(opener.start, `this \`${opener.text}\` is never closed`, {
    offset: endOfContent(s),
    message: `the source ends here, with no \`${closerOf(opener)}\``,
  });
}
