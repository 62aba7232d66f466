/**
 * Formats a very large file a batch of statements at a time, as its tree and its document would take
 * hundreds of times its size in memory.
 *
 * A blank line between two statements depends on both. So neighbouring batches share one statement,
 * their seam, which must come out of both as it does alone. What surrounds the long bodies is
 * formatted as an excerpt.
 */
import { DEFAULT_LINE_LENGTH, type FormatterOptions } from "../formatter/options";
import { ScannedSource } from "../parser/parse";
import type { Judge } from "../quoted/equal";
import { styleOf } from "../styles/style";
import { DEEPEST_IN_EXCERPT } from "./depth";
import { EMPTY_INTERPOLATION, Excerpt } from "./excerpt";
import { type LongBody, findLongBodies } from "./long-bodies";
import { Trouble, mayStopMigration, settleExcerpt, settleIndented } from "./passes";
import type { Run } from "./runs";

const BATCH_SIZE = 30_000;

/** A block indents its body by two columns, unless the block itself is moved, which the excerpt shows. */
const indentOf = ({ depth }: LongBody): number => depth * 2;

function settleBody(
  text: string,
  body: LongBody,
  options: FormatterOptions,
  judge?: Judge,
): string {
  const syntax = { depth: DEEPEST_IN_EXCERPT, style: styleOf(options).elixir };
  const settle = (start: number, end: number): string =>
    settleIndented(
      new ScannedSource(text.slice(start, end), syntax),
      indentOf(body),
      options,
      judge,
    );
  const pieces: string[] = [];
  let { start } = body;
  let lastSeam = "";
  for (const seam of [...body.seams, null]) {
    const batch = settle(start, seam?.end ?? body.end);
    const nextSeam = seam && settle(seam.start, seam.end);
    if (!batch.startsWith(lastSeam) || (nextSeam !== null && !batch.endsWith(`\n${nextSeam}`))) {
      throw new Trouble("a seam depends on its neighbours");
    }
    pieces.push(batch.slice(lastSeam.length));
    if (seam) ({ start } = seam);
    lastSeam = nextSeam ?? "";
  }
  return pieces.join("").slice(0, -"\n".length);
}

/** The settled `text`, or `null` if it has no body that can be cut. It throws on any trouble. */
export function settleInBatches(
  text: string,
  options: FormatterOptions,
  judge?: Judge,
  batchSize = BATCH_SIZE,
): string | null {
  if (EMPTY_INTERPOLATION.test(text) || mayStopMigration(text, options)) return null;
  const style = styleOf(options).elixir;
  const bodies = new Map<Run, LongBody>();
  for (const body of findLongBodies(text, style, batchSize)) {
    const { start, hasComments } = body;
    // In these styles, a statement outside all blocks can depend on any number of those after it.
    if (body.depth === 0 && style.fillCountsTextAfter) return null;
    const end = start + text.slice(start, body.end).trimEnd().length;
    const ends = { startsLong: true, endsPlain: false, isBeforeBlank: false };
    bodies.set({ start, end, indent: indentOf(body), hasComments, ...ends }, body);
  }
  if (bodies.size === 0) return null;
  const limit = options.lineLength ?? DEFAULT_LINE_LENGTH;
  const whole = { limit, style, slice: (start: number, end: number) => text.slice(start, end) };
  const excerpt = new Excerpt(whole, 0, text.length - 1, [...bodies.keys()]);
  return excerpt.restore(settleExcerpt(excerpt, excerpt.read(), options, judge), (run) =>
    settleBody(text, bodies.get(run) as LongBody, options, judge),
  );
}
