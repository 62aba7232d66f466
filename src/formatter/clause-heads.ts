/** What stands before a clause's body: the comments above it, its patterns, its guard and `->`. */
import { type Doc, concat, line, ungroup } from "../algebra/doc";
import { node } from "../quoted/building/construct";
import { type Quoted, isBareList, isNode } from "../quoted/node";
import { formatGuarded } from "./chains";
import { type Formatter, Place } from "./formatter";
import { formatBareList } from "./keywords";
import { Sequence } from "./sequence";

/** Keywords before a `when` need brackets, or their last value would take it. */
const withBrackets = (pattern: Quoted): Quoted =>
  isBareList(pattern) ? node("__block__", {}, [pattern]) : pattern;

function formatPatterns(f: Formatter, patterns: readonly Quoted[]): Doc {
  if (patterns.length === 0) return "()";
  const first = patterns[0];
  const isGuarded =
    patterns.length === 1 && isNode(first) && first.form === "when" && isBareList(first.args);
  if (!isGuarded) return formatBareList(f, patterns, Place.Loose);
  const written = (first.args as readonly Quoted[]).slice(0, -1);
  const guarded = f.style.elixir.bracketsBeforeGuard ? written.map(withBrackets) : written;
  return formatGuarded(f, first, guarded, () => formatPatterns(f, guarded));
}

/** It takes the comments since the line `after`. Its breaks are left for the caller to group. */
export function formatHead(f: Formatter, patterns: readonly Quoted[], after: number): Doc {
  const head = new Sequence(f.comments);
  head.open(after);
  head.reach(patterns);
  head.add(formatPatterns(f, patterns));
  head.close(0);
  return concat(ungroup(head.join(line)), " ->");
}
