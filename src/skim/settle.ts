/**
 * Formats and verifies only the statements that the skim cannot prove, so that the cost follows the
 * change. The result is that of `settleCode`, which gets every file that shows any trouble here.
 */
import { formatParsed } from "../formatter/format";
import { migrate } from "../formatter/migrations";
import type { FormatterOptions } from "../formatter/options";
import type { Judge } from "../quoted/equal";
import type { SigilNode } from "../quoted/node";
import { withUnixLineEnds } from "../verify/settle";
import type { SigilSettler } from "../verify/settle-code";
import { Excerpt } from "./excerpt";
import { withSkimmed } from "./index";
import { Trouble, settlePiece } from "./passes";
import type { Run } from "./runs";
import type { Skim } from "./skim";

/** Runs that are not where they seemed to be. The next attempt formats them too. */
class MisplacedRuns extends Trouble {
  constructor(readonly runs: readonly Run[]) {
    super("a run is misplaced");
  }
}

/** After this many attempts with misplaced runs, all of the file is formatted. */
const MAX_ATTEMPTS = 2;
/** Runs that make up less of a file than this save too little to risk a second attempt. */
const LEAST_SHARE = 1 / 8;

function requireNone(misplaced: readonly Run[]): void {
  if (misplaced.length > 0) throw new MisplacedRuns(misplaced);
}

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

function settleWithout(k: Skim, runs: readonly Run[], judge?: Judge): string {
  const { options, rules } = k;
  const excerpt = new Excerpt(k, 0, k.size - 1, runs);
  const first = excerpt.read();
  requireNone(excerpt.misplacedInTree(first.tree));
  // From a file's own definition of `unless` or `|>` on, they are not migrated. A run may hide one.
  const mayHideMacro =
    (rules.changesUnless || rules.changesPipes) &&
    runs.some(({ start, end }) => k.slice(start, end).includes("defmacro"));
  if (mayHideMacro && migrate(first.tree.quoted, options) !== first.tree.quoted) requireNone(runs);
  const formatted = settlePiece(first, options, judge, (tree) => {
    const text = formatParsed(tree, options);
    requireNone(excerpt.misplacedInText(text));
    return text;
  });
  return excerpt.restore(formatted);
}

function settleAround(k: Skim, runs: readonly Run[], judge?: Judge): string {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    if (runs.reduce((sum, { start, end }) => sum + end - start, 0) < k.size * LEAST_SHARE) break;
    try {
      return settleWithout(k, runs, judge);
    } catch (error) {
      if (!(error instanceof MisplacedRuns)) throw error;
      const misplaced = new Set(error.runs);
      runs = runs.filter((run) => !misplaced.has(run));
    }
  }
  return settleWithout(k, [], judge);
}

/** The text that `settleCode` would give with no note, or `null` where that is not certain. */
export function settleChanges(
  source: string,
  options: FormatterOptions,
  sigils?: SigilSettler,
): string | null {
  const text = withUnixLineEnds(source);
  try {
    return withSkimmed(text, withSigils(options, sigils), false, (k, isFormatted, runs) =>
      isFormatted ? text : settleAround(k, runs, sigils?.judge),
    );
  } catch {
    // Whatever went wrong, `settleCode` meets it too, and knows its place in the whole file.
    return null;
  }
}
