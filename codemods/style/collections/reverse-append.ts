import { defineCodemod, isOperator } from "exfmt";
import { callsOf } from "../support/find";
import { fixOrReport } from "../support/fix";

export default defineCodemod({
  name: "reverse-append",
  description: "Turns `Enum.reverse(list) ++ tail` into Enum.reverse/2",
  reason: "It goes through the list once, where `++` copies it again.",
  category: "Collections",
  groups: ["idioms"],
  safety: "review",
  caution: "Enum.reverse/2 needs its tail to be a collection, where `++` took any value.",
  words: [".reverse"],
  examples: [{ before: "Enum.reverse(seen) ++ rest", after: "Enum.reverse(seen, rest)" }],
  run(file) {
    for (const { node, spelling, args } of callsOf(file, "Enum.reverse")) {
      const append = file.parent(node);
      if (spelling !== "plain" || args.length !== 1) continue;
      if (!isOperator(append, "++") || append.args[0] !== node) continue;
      const merged = file.callTree(node, "Enum.reverse", [args[0], append.args[1]]);
      fixOrReport(file, append, () => file.replace(append, merged));
    }
  },
});
