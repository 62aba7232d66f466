/** Finds the placeholders of an excerpt in its tree. */
import { statementsOf } from "../formatter/blocks";
import { Flag, type Node, type Quoted, is, isBareList, isNode } from "../quoted/node";
import { outerStart } from "../quoted/positions/extent";
import { Pair } from "../quoted/values";
import type { ElixirStyle } from "../styles/elixir";

/** A placeholder is a variable whose name is this and a number. */
export const PLACEHOLDER_PREFIX = "_0run";

interface Sighting {
  /** How many statements have this name. */
  count: number;
  readonly isFirst: boolean;
}

function mayHoldBody({ kind, flags, firstLine, lastLine }: Node): boolean {
  // Inside these, the author's line breaks are not kept, or comments go elsewhere.
  if (kind === "interpolatedString" || kind === "interpolatedCharlist" || kind === "clauses")
    return false;
  return firstLine < lastLine || (flags & Flag.DoEnd) !== 0;
}

/**
 * The placeholders that are statements of the file, of a section of a `do` block, or of a clause
 * whose body starts on a line of its own. Bodies inside a clause's head do not count, as their
 * operands are indented further.
 */
export function findPlaceholders(tree: Node, style: ElixirStyle): Map<string, Sighting> {
  const found = new Map<string, Sighting>();
  const noteBody = (body: Quoted): void => {
    statementsOf(body).forEach((statement, index) => {
      if (!is(statement, "variable") || !statement.form.startsWith(PLACEHOLDER_PREFIX)) return;
      // Parentheses around one statement vanish, but those around the several of a run would stay.
      if (outerStart(statement) !== statement.start) return;
      const earlier = found.get(statement.form);
      if (earlier) earlier.count++;
      else found.set(statement.form, { count: 1, isFirst: index === 0 });
    });
  };

  // In these styles, the layout of an attribute outside all blocks can depend on the next statement.
  const looksAhead =
    style.fillCountsTextAfter && statementsOf(tree).some((each) => is(each, "attribute"));
  if (!looksAhead) noteBody(tree);
  // An operator chain can be deeper than JavaScript's stack.
  const pending: Quoted[] = [tree];
  for (let next; (next = pending.pop()) !== undefined;) {
    if (next instanceof Pair) {
      pending.push(next.left, next.right);
    } else if (isBareList(next)) {
      for (const element of next) pending.push(element);
    } else if (is(next, "clause")) {
      if (next.newlines > 0) noteBody(next.args[1]);
      pending.push(next.args[1]);
    } else if (isNode(next) && mayHoldBody(next)) {
      const args = next.args as readonly Quoted[];
      if (next.flags & Flag.DoEnd)
        for (const section of args.at(-1) as Pair[]) noteBody(section.right);
      pending.push(next.form, args);
    }
  }
  return found;
}
