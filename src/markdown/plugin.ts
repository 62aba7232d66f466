/**
 * The MarkdownCodeBlockFormatter plugin knows an opening fence only by a label of letters. After one
 * such as `sh-session` it takes the closing fence for an opening one, and so misses the next block.
 * A project that lists it has never had those blocks formatted, and exfmt must not object to them.
 */

const SEEN_OPENER = /(?<![`~])(`{3,}|~{3,})([A-Za-z_]*)\s*$/;

/** The indexes of the lines that the plugin takes for the start of an `elixir` block. */
export function startsSeenByPlugin(lines: readonly string[]): Set<number> {
  const starts = new Set<number>();
  for (let index = 0; index < lines.length; index++) {
    const [, mark, label] = SEEN_OPENER.exec(lines[index]) ?? [];
    if (label === "elixir") starts.add(index);
    if (mark)
      do index++;
      while (index < lines.length && lines[index].trim() !== mark);
  }
  return starts;
}
