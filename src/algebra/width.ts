/** How many columns a text takes. Elixir counts one for each grapheme cluster. */

// eslint-disable-next-line no-control-regex
const NOT_ASCII = /[^\x00-\x7f]/;

// These code units never join the one before them, so only the runs between them need the
// segmenter, which is slow to load and slower still on long texts.
const SOLITARY =
  "\\x00-\\u02ff\\u0370-\\u0482\\u2010-\\u2027\\u2500-\\u25a9\\u3041-\\u3096\\u4e00-\\u9fff";
const JOINABLE_RUN = new RegExp(`[${SOLITARY}]?[^${SOLITARY}]+`, "g");

// Nor do symbols, emoji and wide letters join each other, as long as no mark or joiner is among them.
const SYMBOLS =
  "\\u2030-\\u205e\\u2070-\\u20c0\\u2100-\\u2bff\\u3000-\\u3029\\u30a1-\\u30ff\\uff01-\\uff9d" +
  "\\u{1f300}-\\u{1f3fa}\\u{1f400}-\\u{1faff}";
const SYMBOL_RUN = new RegExp(`^[${SOLITARY}${SYMBOLS}]+$`, "u");
const SURROGATE_PAIR = /[\ud800-\udbff]./gs;

let segmenter: Intl.Segmenter | undefined;

export function isAscii(text: string): boolean {
  return !NOT_ASCII.test(text);
}

/** Calls `found` with the bounds of each cluster that is longer than one code unit. */
export function eachLongCluster(text: string, found: (start: number, end: number) => void): void {
  for (const { 0: run, index: runStart } of text.matchAll(JOINABLE_RUN)) {
    if (SYMBOL_RUN.test(run)) {
      for (const { index } of run.matchAll(SURROGATE_PAIR))
        found(runStart + index, runStart + index + 2);
      continue;
    }
    segmenter ??= new Intl.Segmenter("en");
    for (const { segment, index } of segmenter.segment(run)) {
      if (segment.length > 1) found(runStart + index, runStart + index + segment.length);
    }
  }
}

export function textWidth(text: string): number {
  let width = text.length;
  if (!isAscii(text)) eachLongCluster(text, (start, end) => (width -= end - start - 1));
  return width;
}
