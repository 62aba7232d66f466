/** From Elixir source to the text that may be written in its place. */
import { formatParsed } from "../formatter/format";
import type { FormatterOptions } from "../formatter/options";
import { parseSource } from "../parser/parse";
import type { Judge } from "../quoted/equal";
import type { SigilNode } from "../quoted/node";
import { findDamage } from "./code";
import { type LeftPiece, type Settled, settleWith } from "./settle";

/** Formats the sigils that hold another language. */
export interface SigilSettler {
  /** The sigil's stable and verified content, with its pieces placed in the sigil's file. */
  settle(sigil: SigilNode, content: string): Settled | undefined;
  /** Compares two such sigils. */
  readonly judge: Judge;
}

export interface CodeHelpers {
  readonly sigils?: SigilSettler;
  /** A quick proof that formatting would change nothing. False says nothing. */
  readonly isSettled?: (text: string) => boolean;
}

/** Throws `ElixirSyntaxError` or `UserError`. */
export function settleCode(
  source: string,
  options: FormatterOptions,
  { sigils, isSettled }: CodeHelpers = {},
): Settled {
  const left: LeftPiece[] = [];
  let passes = 0;
  const formatSigil = (sigil: SigilNode, content: string): string | undefined => {
    const settled = sigils?.settle(sigil, content);
    // Only the first pass sees the lines that the caller knows.
    if (settled && passes === 1) left.push(...settled.left);
    return settled?.text;
  };
  const withSigils = sigils ? { ...options, formatSigil } : options;
  const text = settleWith(
    {
      isSettled,
      parse: parseSource,
      format(tree) {
        passes++;
        return formatParsed(tree, withSigils);
      },
      damage: (before, after) => findDamage(before, after, options, sigils?.judge),
    },
    source,
  );
  return { text, left };
}
