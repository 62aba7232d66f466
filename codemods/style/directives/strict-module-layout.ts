import { type Node, type OptionValues, defineCodemod } from "exfmt";
import { listOption } from "../support/options";
import { DIRECTIVE_KINDS, attributeSet, directiveKind, modules } from "./support/directives";
import { statementNodes } from "./support/directives";
import { LEADING_ATTRIBUTES, moduleParts } from "./support/module-parts";
import {
  MOVED_DIRECTIVE_CAUTION,
  type Placement,
  applyReordering,
  reorder,
} from "./support/reorder";

/** The place in `order` of each statement that is a part and is not ignored. Other parts come last. */
function ranksOf(statements: readonly Node[], options: OptionValues): Map<Node, number> {
  const order = listOption(options.order.replace("callback_fun", "callback_impl"));
  const ignored = listOption(options.ignore);
  const ranks = new Map<Node, number>();
  for (const [statement, part] of moduleParts(
    statements,
    listOption(options.ignore_module_attributes),
  )) {
    if (!ignored.includes(part))
      ranks.set(statement, order.includes(part) ? order.indexOf(part) : order.length);
  }
  return ranks;
}

function placementBy(statements: readonly Node[], ranks: ReadonlyMap<Node, number>): Placement {
  // A `@doc` or a `@spec` goes with the part that it stands before.
  const places = new Map(ranks);
  for (let at = statements.length - 2; at >= 0; at--) {
    const [statement, next] = [statements[at], statements[at + 1]];
    const rank = directiveKind(next) === null ? places.get(next) : undefined;
    if (rank !== undefined && LEADING_ATTRIBUTES.has(attributeSet(statement)))
      places.set(statement, rank);
  }
  return (statement, earlier) => {
    const [rank, earlierRank] = [ranks.get(statement), places.get(earlier)];
    if (rank === undefined) return "below";
    if (earlierRank === undefined) return "either";
    return earlierRank > rank ? "above" : "below";
  };
}

export default defineCodemod({
  name: "strict-module-layout",
  description: "Moves a module's docs and directives to their place in the layout",
  reason:
    "Every module then starts alike. Only directives move: a function, type or attribute that is " +
    "out of a longer `order` is reported.",
  check: "Credo.Check.Readability.StrictModuleLayout",
  category: "Directives",
  groups: ["credo"],
  safety: "review",
  caution: MOVED_DIRECTIVE_CAUTION,
  options: {
    order: { description: "the parts that come first, in order", default: DIRECTIVE_KINDS.join() },
    ignore: { description: "parts that may stand anywhere", default: "" },
    ignore_module_attributes: { description: "attributes that may stand anywhere", default: "" },
  },
  words: ["defmodule"],
  examples: [
    {
      before: "defmodule Shop do\n  use GenServer\n  @moduledoc false\nend",
      after: "defmodule Shop do\n  @moduledoc false\n\n  use GenServer\nend",
    },
    {
      before: "defmodule Shop do\n  @queue :mail\n  use Worker, queue: @queue\nend",
      after: "defmodule Shop do\n  @queue :mail\n  use Worker, queue: @queue\nend",
      reports: 1,
    },
  ],
  run(file, options) {
    for (const { body } of modules(file)) {
      const statements = statementNodes(body);
      const ranks = ranksOf(statements, options);
      const laidOut = reorder(file, body, placementBy(statements, ranks));
      if (laidOut.moved.length > 0) applyReordering(file, body, laidOut, laidOut.moved[0]);
      let previous = 0;
      for (const [statement, rank] of ranks) {
        if (rank < previous && !laidOut.reported.includes(statement))
          file.report(statement, "it comes after a part that should follow it");
        previous = rank;
      }
    }
  },
});
