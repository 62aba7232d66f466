import { atomName, defineCodemod, isOperator } from "exfmt";
import { callsOf } from "../support/find";
import { fixOrReport } from "../support/fix";

const PREDICATES = new Map<string | null, string>([
  ["lt", "before?"],
  ["gt", "after?"],
]);

export default defineCodemod({
  name: "before-after",
  description:
    "Turns `compare(a, b) == :lt` of dates and times into `before?`, and `:gt` into `after?`",
  reason: "The name says which way the comparison goes. They need Elixir 1.15.",
  category: "Small things",
  groups: ["idioms"],
  safety: "safe",
  words: [".compare"],
  examples: [
    { before: "Date.compare(due, today) == :lt", after: "Date.before?(due, today)" },
    { before: "Time.compare(a, b) == :gt", after: "Time.compare(a, b) == :gt", elixir: "1.14" },
  ],
  run(file) {
    if (!file.supports("1.15")) return;
    for (const module of ["Date", "DateTime", "NaiveDateTime", "Time"]) {
      for (const { node, spelling, args } of callsOf(file, `${module}.compare`)) {
        const test = file.parent(node);
        if (spelling !== "plain" || !isOperator(test, "==")) continue;
        const predicate = PREDICATES.get(atomName(test.args[1]));
        if (!predicate) continue;
        const direct = file.callTree(node, `${module}.${predicate}`, args);
        fixOrReport(file, test, () => file.replace(test, direct));
      }
    }
  },
});
