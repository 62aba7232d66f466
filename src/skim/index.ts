/**
 * Proves that a file is formatted already, without formatting it.
 *
 * Nearly every file that exfmt sees is, and most Elixir is laid out by rules that need no measuring:
 * code that fits stays on its line, and a newline after `do`, `[`, `=` or before `|>` is kept. The
 * skim reads the bytes once and checks those spellings, with no tokens, tree or documents. A statement
 * that it does not know goes to the real formatter by itself (`fallback.ts`).
 *
 * It never decides a layout and never produces text: whenever it is unsure, the answer is no, and the
 * whole file is formatted as usual. Property tests hold each yes against the formatter.
 */
import { DEFAULT_LINE_LENGTH, type FormatterOptions } from "../formatter/options";
import { skimBody } from "./bodies";
import { Skim } from "./skim";

/** No line that fits can then hold a name that is too long. */
const WIDEST = 255;

function changesCode(options: FormatterOptions): boolean {
  return Object.entries(options).some(
    ([name, value]) =>
      value === true && (name.startsWith("migrate") || name === "forceDoEndBlocks"),
  );
}

/** True only if formatting `text` gives `text`. False says nothing. */
export function isSurelyFormatted(text: string, options: FormatterOptions): boolean {
  const limit = options.lineLength ?? DEFAULT_LINE_LENGTH;
  if (limit > WIDEST || changesCode(options) || !text.endsWith("\n")) return false;
  const skim = new Skim(text, options, limit);
  return skimBody(skim, 0, 0, true) === skim.size - 1;
}
