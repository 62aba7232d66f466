import { build, defineCodemod, isOperator } from "exfmt";
import { statementsOf } from "../../support/shapes";
import { fixBranching } from "./support/branches";
import { inlineFix } from "./support/inlining";

export default defineCodemod({
  name: "case-to-match",
  description: "Turns a `case` of one clause into a match",
  reason:
    "One clause is no choice. The `case` is left if other code would then see a variable that it binds.",
  category: "Control flow",
  groups: ["idioms"],
  safety: "review",
  caution: "A value that does not match now raises MatchError, and not CaseClauseError.",
  words: ["case"],
  examples: [
    {
      before: "case fetch(id) do\n  {:ok, user} -> greet(user)\nend",
      after: "{:ok, user} = fetch(id)\ngreet(user)",
    },
    {
      before: "case fetch(id) do\n  {:ok, user} -> greet(user)\nend\n\nuser",
      after: "case fetch(id) do\n  {:ok, user} -> greet(user)\nend\n\nuser",
      reports: 1,
    },
  ],
  run(file) {
    fixBranching(file, "case", (node, [{ head, body }, ...others]) => {
      if (others.length > 0 || isOperator(head, "when")) return null;
      return inlineFix(file, node, [build.binary("=", head, node.args[0]), ...statementsOf(body)]);
    });
  },
});
