/**
 * Formats and verifies only the statements that the skim cannot prove, so that the cost follows the
 * change. The result is that of `settleCode`, which gets every file that shows any trouble here.
 */
import { migrate } from "../formatter/migrations";
import type { FormatterOptions } from "../formatter/options";
import type { SigilNode } from "../quoted/node";
import { withUnixLineEnds } from "../verify/settle";
import type { SigilSettler } from "../verify/settle-code";
import { settleInBatches } from "./batches";
import { Excerpt } from "./excerpt";
import { withSkimmed } from "./index";
import { withMends } from "./mends";
import { MisplacedRuns, Trouble, mayStopMigration, settleExcerpt } from "./passes";
import type { Run } from "./runs";
import type { Skim } from "./skim";

/** After this many attempts with misplaced runs, all of the file is formatted. */
const MAX_ATTEMPTS = 2;
/** Runs that make up less of a file than this save too little to risk a second attempt. */
const LEAST_SHARE = 1 / 8;
/** More code than this is formatted in batches, to bound the memory. */
const MOST_BYTES_AT_ONCE = 500_000;

/** `options` with the templates laid out. */
function withSigils(options: FormatterOptions, sigils?: SigilSettler): FormatterOptions {
  if (!sigils) return options;
  const formatSigil = (sigil: SigilNode, content: string): string | undefined => {
    const settled = sigils.settle(sigil, content);
    if (settled?.left.length) throw new Trouble("a template needs a note");
    return settled?.text;
  };
  return { ...options, formatSigil };
}

const sizeOf = (runs: readonly Run[]): number =>
  runs.reduce((sum, { start, end }) => sum + end - start, 0);

function settleWithout(k: Skim, runs: readonly Run[]): string {
  const { options, judge } = k;
  if (k.size - sizeOf(runs) > MOST_BYTES_AT_ONCE) {
    const settled = settleInBatches(k.slice(0, k.size), options, judge);
    if (settled !== null) return settled;
  }
  const textOf = ({ start, end }: Run): string => k.slice(start, end);
  const excerpt = new Excerpt(k, 0, k.size - 1, runs);
  const first = excerpt.read();
  const risky = runs.filter((run) => mayStopMigration(textOf(run), options));
  if (risky.length > 0 && migrate(first.tree.quoted, options) !== first.tree.quoted)
    throw new MisplacedRuns(risky);
  return excerpt.restore(settleExcerpt(excerpt, first, options, judge), textOf);
}

function settleAround(k: Skim, runs: readonly Run[]): string {
  for (let attempt = 0; attempt < MAX_ATTEMPTS && sizeOf(runs) >= k.size * LEAST_SHARE; attempt++) {
    try {
      return settleWithout(k, runs);
    } catch (error) {
      if (!(error instanceof MisplacedRuns)) throw error;
      const misplaced = new Set(error.runs);
      runs = runs.filter((run) => !misplaced.has(run));
    }
  }
  return settleWithout(k, []);
}

/** The text that `settleCode` would give with no note, or `null` where that is not certain. */
export function settleChanges(
  source: string,
  options: FormatterOptions,
  sigils?: SigilSettler & { readonly isSettledHeredoc?: (content: string) => boolean },
): string | null {
  const text = withUnixLineEnds(source);
  try {
    return withSkimmed(
      text,
      withSigils(options, sigils),
      { isSettledTemplate: sigils?.isSettledHeredoc, judge: sigils?.judge },
      (k, isProved, { mends, runs }) => {
        if (!isProved) return settleAround(k, runs);
        return mends.length === 0 ? text : withMends(k, mends);
      },
    );
  } catch {
    // Whatever went wrong, `settleCode` meets it too, and knows its place in the whole file.
    return null;
  }
}
