import { defineCodemod } from "exfmt";
import { directiveKind, modules, statementNodes } from "./support/directives";
import { MOVED_DIRECTIVE_CAUTION, applyReordering, reorder } from "./support/reorder";

export default defineCodemod({
  name: "separate-alias-require",
  description: "Brings a module's aliases together, and its requires",
  reason: "One look then shows them all. None moves above a `use`, which it may depend on.",
  check: "Credo.Check.Readability.SeparateAliasRequire",
  category: "Directives",
  groups: ["credo"],
  safety: "review",
  caution: MOVED_DIRECTIVE_CAUTION,
  words: ["alias", "require"],
  examples: [
    {
      before: "defmodule Shop do\n  alias Shop.Cart\n  require Logger\n  alias Shop.Item\nend",
      after: "defmodule Shop do\n  alias Shop.Cart\n  alias Shop.Item\n\n  require Logger\nend",
    },
  ],
  run(file) {
    for (const { body } of modules(file)) {
      const statements = statementNodes(body);
      const kinds = statements.map(directiveKind);
      const followers = new Set(
        statements.filter((statement, at) => {
          const kind = kinds[at];
          const previous =
            at > 0 && (kind === "alias" || kind === "require")
              ? kinds.lastIndexOf(kind, at - 1)
              : -1;
          if (previous < 0 || !kinds.slice(previous, at).includes("use")) return previous >= 0;
          file.report(statement, "it cannot move up: it may depend on the `use` above it");
          return false;
        }),
      );
      const grouped = reorder(file, body, (statement, earlier) =>
        followers.has(statement) && directiveKind(earlier) !== directiveKind(statement)
          ? "above"
          : "below",
      );
      if (grouped.moved.length > 0) applyReordering(file, body, grouped, grouped.moved[0]);
    }
  },
});
