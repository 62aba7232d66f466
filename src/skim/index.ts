/**
 * Proves which code is formatted already, without formatting it.
 *
 * Nearly all the code that exfmt sees is, and most Elixir is laid out by rules that need no measuring:
 * code that fits stays on its line, and a newline after `do`, `[`, `=` or before `|>` is kept. The
 * skim reads the bytes and checks those spellings, with no tokens, tree or documents. A statement
 * that it does not know goes to the real formatter by itself (`fallback.ts`).
 *
 * The skim never decides a layout. A statement that is not formatted gets its text from the formatter
 * (`mends.ts`), and whatever else the skim cannot prove is formatted as usual (`settle.ts`).
 * Property tests hold all of this against the formatter.
 */
import { OFF_WORD } from "../formatter/off-regions";
import type { FormatterOptions } from "../formatter/options";
import { type Body, bodyAt } from "./bodies";
import { seemsMisindented } from "./misindented";
import { knowsOptions } from "./options";
import { Skim } from "./skim";

/** Skims a whole file and hands the result to `use`. Gives `null` if the skim does not apply. */
export function withSkimmed<Result>(
  text: string,
  options: FormatterOptions,
  {
    indent = 0,
    stopsAtFirstFlaw = false,
    isSettledTemplate,
    judge,
  }: Partial<Pick<Skim, "stopsAtFirstFlaw" | "isSettledTemplate" | "judge">> & { indent?: number },
  use: (k: Skim, isProved: boolean, body: Body) => Result,
): Result | null {
  if (!knowsOptions(options) || text.includes(OFF_WORD) || text.includes("\r")) return null;
  const k = new Skim(text, options, stopsAtFirstFlaw, isSettledTemplate, judge);
  try {
    if (seemsMisindented(text)) k.giveUp();
    const body = bodyAt(k, 0, indent);
    return use(k, body.isProved && body.end === k.size - 1 && text.endsWith("\n"), body);
  } finally {
    k.release();
  }
}

/** True only if formatting `text` gives `text`, as a body that is indented by `indent`. False says nothing. */
export function isSurelyFormatted(text: string, options: FormatterOptions, indent = 0): boolean {
  return (
    withSkimmed(text, options, { indent, stopsAtFirstFlaw: true }, (_, isProved) => isProved) ??
    false
  );
}
