/** The passes of `verify/settle.ts` over a part of a file, with a quick proof in place of each check where there is one. */
import { formatParsed } from "../formatter/format";
import { migrationsOf } from "../formatter/migrations";
import type { FormatterOptions } from "../formatter/options";
import { type ParsedSource, ScannedSource } from "../parser/parse";
import { sameLines, sameTokens } from "../parser/same-tokens";
import type { CommentEntry } from "../quoted/comment";
import type { Judge } from "../quoted/equal";
import { styleOf } from "../styles/style";
import { changesEllipsis, findDamage, sameComments } from "../verify/code";
import { trySettling } from "../verify/settle";
import type { Excerpt } from "./excerpt";
import { formatIndented } from "./indented";
import { isSurelyFormatted } from "./index";
import type { Run } from "./runs";

/** Something that only the plain path, over the whole file, can deal with or report. */
export class Trouble extends Error {}

/** Runs that cannot be left out after all. */
export class MisplacedRuns extends Trouble {
  constructor(readonly runs: readonly Run[]) {
    super("a run is misplaced");
  }
}

function requireNone(misplaced: readonly Run[]): void {
  if (misplaced.length > 0) throw new MisplacedRuns(misplaced);
}

/** Whether `text` may define `unless` or `|>`, which are then not migrated in the rest of its file. */
export function mayStopMigration(text: string, options: FormatterOptions): boolean {
  const { unless, pipes } = migrationsOf(options);
  return (unless || pipes) && text.includes("defmacro");
}

function samePlace(a: CommentEntry, b: CommentEntry): boolean {
  return (
    a.line === b.line &&
    a.text === b.text &&
    a.previous_eol_count === b.previous_eol_count &&
    a.next_eol_count === b.next_eol_count
  );
}

/** Runs `format` until the text is stable, and verifies each pass. */
export function settleFrom(
  first: ScannedSource,
  indent: number,
  options: FormatterOptions,
  judge: Judge | undefined,
  format: (tree: ParsedSource) => string,
): string {
  const given = first.source.text;
  let hasKeptLines = false;
  const outcome = trySettling<ScannedSource>(
    {
      // The formatter sees lines but no columns, so a pass that moved nothing to another line would repeat itself.
      isSettled: (text) =>
        text !== given && (hasKeptLines || isSurelyFormatted(text, options, indent)),
      parse: (text) =>
        text === given ? first : new ScannedSource(text, { style: styleOf(options).elixir }),
      format: ({ tree }) => format(tree),
      damage(before, after) {
        const isSame =
          sameTokens(before.tokens, after.tokens) &&
          sameComments(before.comments, after.comments) &&
          !changesEllipsis(before.source.text, after.source.text, options);
        hasKeptLines =
          isSame &&
          sameLines(before.tokens, after.tokens) &&
          before.comments.every((each, index) => samePlace(each, after.comments[index]));
        return isSame ? null : findDamage(before.tree, after.tree, options, judge);
      },
    },
    given,
  );
  if (typeof outcome !== "string") throw new Trouble(outcome.harm);
  return outcome;
}

/** The settled text of a file's `excerpt`, whose tokens are `first`. It throws on any trouble. */
export function settleExcerpt(
  excerpt: Excerpt,
  first: ScannedSource,
  options: FormatterOptions,
  judge?: Judge,
): string {
  requireNone(excerpt.misplacedInTree(first.tree));
  return settleFrom(first, 0, options, judge, (tree) => {
    const text = formatParsed(tree, options);
    requireNone(excerpt.misplacedInText(text));
    return text;
  });
}

/** The settled text of some statements of a body. It throws on any trouble. */
export function settleIndented(
  statements: ScannedSource,
  indent: number,
  options: FormatterOptions,
  judge?: Judge,
): string {
  return settleFrom(statements, indent, options, judge, (tree) =>
    formatIndented(tree, options, indent),
  );
}
