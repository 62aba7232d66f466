/** Reads Elixir whose brackets need not balance, such as `if ok do` or `end)`. */
import { SourceText } from "../../quoted/positions/source-text";
import { Scanner } from "../../tokenizer/scanner";
import { T, type Token } from "../../tokenizer/token";
import { scanTokens } from "../../tokenizer/tokenizer";
import type { EexRole } from "./nodes";
import { SECTIONS } from "../../quoted/reserved";

const CLOSER = /end\b|[)\]}]|>>/y;
const BLOCK_WORD = new RegExp(`->|\\b(?:${SECTIONS.join("|")}|end)\\b`);

/** Most fragments have a loose bracket, so an error with a place and a stack would be wasted. */
class Stumble {
  constructor(readonly offset: number) {}
}

class FragmentScanner extends Scanner {
  override fail(offset: number): never {
    throw new Stumble(offset);
  }
}

export type Fragment = Pick<Scanner, "tokens" | "comments">;

/** `null` if something other than a bracket is wrong. */
export function scanFragment(code: string): Fragment | null {
  const s = new FragmentScanner(new SourceText(code));
  for (;;) {
    try {
      scanTokens(s).pop();
      return s;
    } catch (stumble) {
      if (!(stumble instanceof Stumble)) throw stumble;
      if (s.interpolationDepth > 0) return null;
      if (s.at === code.length) return stumble.offset === s.open.at(-1)?.start ? s : null;
      CLOSER.lastIndex = s.at;
      const closer = CLOSER.exec(code)?.[0];
      if (!closer) return null;
      s.emit(closer === "end" ? T.End : T.CloseParen, s.at + closer.length, closer);
    }
  }
}

export function lastToken({ tokens }: Fragment): Token | undefined {
  return tokens.findLast(({ kind }) => kind !== T.Newline);
}

function isOpener({ kind }: Token): boolean {
  return kind === T.OpenParen || kind === T.OpenBracket || kind === T.OpenCurly;
}

export function roleOf(code: string): EexRole {
  if (code === " end ") return "closes";
  if (code === " else ") return "continues";
  const fragment = BLOCK_WORD.test(code) ? scanFragment(code) : null;
  if (!fragment) return "whole";
  const { tokens } = fragment;
  const followsEnd = tokens[0]?.kind === T.End;
  switch (lastToken(fragment)?.kind) {
    case T.Do:
      return followsEnd ? "continues" : "opens";
    case T.Section:
      return "continues";
    case T.Arrow: {
      const nearest = tokens.findLast(({ kind }) => kind === T.Fn || kind === T.End);
      return !followsEnd && nearest?.kind === T.Fn ? "opens" : "continues";
    }
    default:
      return tokens.find((token) => !isOpener(token))?.kind === T.End ? "closes" : "whole";
  }
}
