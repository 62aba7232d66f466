/**
 * Formats and verifies one statement where it stands, so that the skim can go on as if the statement
 * had been formatted. If it then proves all the rest, the file is its own text with these mends in it.
 */
import type { ScannedSource } from "../parser/parse";
import { Char } from "../tokenizer/characters";
import type { Excerpt } from "./excerpt";
import type { Extent } from "./extent";
import { formatIndented } from "./indented";
import { spacesAt } from "./lines";
import { Trouble, settleFrom } from "./passes";
import type { Skim } from "./skim";

/** The formatted text for the lines from `start` to the newline at `end`, without that newline. */
export interface Mend {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A larger statement is left to the way that bounds the memory. */
const LARGEST_MENDED = 100_000;

/** Code that starts with one of these is valid alone, but would continue the statement above it. */
export const JOINS_LINE_ABOVE = /^\s*[./;]/;
/** A blank line or a comment at either end is laid out together with the neighbours. */
const HAS_LOOSE_END = /^[ \t]*[#\n]|\n[ \t]*(?:#.*)?\n$/;
/** What follows a `;`, or a `?` that takes the newline for its character, need not be on a line of its own. */
const HAS_UNCLEAR_END = /;\s*$|(?<!\w)\?\\?\n$/;

const standsAlone = (text: string): boolean =>
  !JOINS_LINE_ABOVE.test(text) && !HAS_LOOSE_END.test(text) && !HAS_UNCLEAR_END.test(text);

export function mayMend(k: Skim, indent: number): boolean {
  // A migration may depend on a definition elsewhere in the file.
  return indent > 0 && !k.stopsAtFirstFlaw && !k.rules.changesUnless && !k.rules.changesPipes;
}

/** The statement's whole text if `formatted`, one pass over its `excerpt`, is sound and stable. */
export function mendedText(
  k: Skim,
  { end, indent }: Extent,
  excerpt: Excerpt,
  first: ScannedSource,
  formatted: string,
): string | null {
  const hasTrailingComment = first.comments.some((each) => each.previous_eol_count === 0);
  // The blank lines around a comment just below depend on the lines that the statement had.
  const isAboveComment = k.bytes[end + 1 + spacesAt(k, end + 1)] === Char.Hash;
  if (excerpt.text.length > LARGEST_MENDED || hasTrailingComment || isAboveComment) return null;
  if (!standsAlone(excerpt.text) || !standsAlone(formatted)) return null;
  if (excerpt.misplacedInText(formatted).length > 0) return null;
  try {
    const settled = settleFrom(first, indent, k.options, k.judge, (tree) =>
      tree === first.tree ? formatted : formatIndented(tree, k.options, indent),
    );
    // The blank lines around the statement would depend on an earlier pass that differs.
    if (settled !== formatted) return null;
  } catch (error) {
    if (error instanceof Trouble) return null;
    throw error;
  }
  return excerpt.restore(formatted, ({ start, end }) => k.slice(start, end)).slice(0, -1);
}

/** Whether a statement that had one line may need blank lines around it once it is mended. */
export function mayBeLong(k: Skim, { text }: Mend): boolean {
  return text.includes("\n") || Buffer.byteLength(text) > k.limit;
}

/** The file's text with `mends`, which are in order. A body that was read twice has its own there twice. */
export function withMends(k: Skim, mends: readonly Mend[]): string {
  let text = "";
  let copied = 0;
  for (const mend of new Set(mends)) {
    if (mend.start < copied) throw new Trouble("two mends overlap");
    text += k.slice(copied, mend.start) + mend.text;
    copied = mend.end;
  }
  return text + k.slice(copied, k.size);
}
