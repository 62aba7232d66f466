import { build, defineCodemod } from "exfmt";
import { clausesOf, withDoEnd } from "../support/blocks";
import { mayBind } from "../support/bodies";
import { fixWiths, isArrow } from "./support/with-parts";

export default defineCodemod({
  name: "with-single-clause",
  description: "Turns a `with` of one `<-` and an `else` into `case`",
  reason: "It is a choice among patterns for one value, which is what `case` is for.",
  check: "Credo.Check.Readability.WithSingleClause",
  category: "Control flow",
  groups: ["credo", "idioms"],
  safety: "review",
  caution: "A value that no clause matches now raises CaseClauseError, and not WithClauseError.",
  words: ["<-"],
  examples: [
    {
      before: "with {:ok, user} <- fetch(id) do\n  user\nelse\n  :error -> nil\nend",
      after: "case fetch(id) do\n  {:ok, user} -> user\n  :error -> nil\nend",
    },
  ],
  run(file) {
    fixWiths(file, ({ node, steps, body, otherwise }) => {
      const [arrow, ...more] = steps.filter(isArrow);
      if (!otherwise || !arrow || more.length > 0) return null;
      const clauses = clausesOf(otherwise);
      const [pattern, value] = arrow.args;
      if (steps.length > 1) return "it has other steps, which with-clauses moves out where it can";
      if (!clauses) return "its `else` is not written as clauses";
      if (mayBind(value)) return "`case` would let other code see a variable that it binds";
      const branches = [build.clause([pattern], body), ...clauses];
      return () => file.replace(node, withDoEnd("case", [value], { do: branches }));
    });
  },
});
