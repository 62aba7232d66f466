/** The passes of `verify/settle.ts`, with a quick proof in place of each check where there is one. */
import type { FormatterOptions } from "../formatter/options";
import { type ParsedSource, ScannedSource } from "../parser/parse";
import { sameTokens } from "../parser/same-tokens";
import type { Judge } from "../quoted/equal";
import { styleOf } from "../styles/style";
import { findDamage, sameComments } from "../verify/code";
import { trySettling } from "../verify/settle";
import { isSurelyFormatted } from "./index";

/** Something that only the plain path, over the whole file, can deal with or report. */
export class Trouble extends Error {}

/** Runs `format` until the text is stable, and verifies each pass. It throws if that fails. */
export function settlePiece(
  first: ScannedSource,
  options: FormatterOptions,
  judge: Judge | undefined,
  format: (tree: ParsedSource) => string,
): string {
  const given = first.source.text;
  const outcome = trySettling<ScannedSource>(
    {
      isSettled: (text) => text !== given && isSurelyFormatted(text, options),
      parse: (text) =>
        text === given ? first : new ScannedSource(text, { style: styleOf(options).elixir }),
      format: ({ tree }) => format(tree),
      damage: (before, after) =>
        sameTokens(before.tokens, after.tokens) && sameComments(before.comments, after.comments)
          ? null
          : findDamage(before.tree, after.tree, options, judge),
    },
    given,
  );
  if (typeof outcome !== "string") throw new Trouble(outcome.harm);
  return outcome;
}
