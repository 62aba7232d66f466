import { type CodeFile, type Node, type Quoted, Pair, atomName, defineCodemod } from "exfmt";
import { is, isBareList } from "exfmt";
import { callsOf, isBuiltIn, localCalls } from "../support/find";
import { fixOrReport } from "../support/fix";
import { duration } from "./support/durations";

const ADDED_UNITS = new Set<string | null>(["second", "minute", "hour", "day"]);

/** Moves a lone keyword such as `second: 120` to a larger unit. */
function shrink(file: CodeFile, call: Node, keywords: Quoted | undefined): void {
  const [entry, ...others] = isBareList(keywords) ? keywords : [];
  if (!(entry instanceof Pair) || others.length > 0) return;
  const written = atomName(entry.left) ?? "";
  const { unit, keyword } = duration(written, entry.right);
  if (unit !== written) fixOrReport(file, call, () => file.replace(entry, keyword));
}

export default defineCodemod({
  name: "durations",
  description: "Uses to_timeout and DateTime.shift, with the largest unit that fits",
  reason: "It changes :timer.seconds and its kin, and DateTime.add. Both need Elixir 1.17.",
  category: "Small things",
  groups: ["idioms"],
  safety: "review",
  caution:
    "to_timeout raises for a float or a negative amount. Outside UTC, DateTime.shift counts days " +
    "and weeks on the wall clock, so it differs from DateTime.add across a change of offset.",
  words: [":timer.", "to_timeout", "DateTime.add", "DateTime.shift"],
  examples: [
    { before: ":timer.seconds(120)", after: "to_timeout(minute: 2)" },
    { before: "DateTime.add(now, days * 24, :hour)", after: "DateTime.shift(now, day: days)" },
    { before: "DateTime.shift(now, second: -3600)", after: "DateTime.shift(now, hour: -1)" },
    { before: ":timer.hours(1)", after: ":timer.hours(1)", elixir: "1.16" },
  ],
  run(file) {
    if (!file.supports("1.17")) return;
    for (const unit of ["second", "minute", "hour"]) {
      for (const { node, spelling, args } of callsOf(file, `:timer.${unit}s`)) {
        if (spelling !== "plain" || args.length !== 1 || is(args[0], "float")) continue;
        const timeout = file.callTree(node, "Kernel.to_timeout", [
          [duration(unit, args[0]).keyword],
        ]);
        fixOrReport(file, node, () => file.replace(node, timeout));
      }
    }
    for (const call of callsOf(file, "DateTime.add")) {
      const [time, amount, written] = call.args;
      const unit = written === undefined ? "second" : atomName(written);
      if (!amount || call.args.length > 3 || !ADDED_UNITS.has(unit)) continue;
      const args = [time, [duration(unit as string, amount).keyword]];
      fixOrReport(file, call.node, () => file.retarget(call, "DateTime.shift", args));
    }
    for (const call of callsOf(file, "DateTime.shift")) shrink(file, call.node, call.args[1]);
    for (const node of localCalls(file, "to_timeout")) {
      if (isBuiltIn(file, node)) shrink(file, node, node.args[0]);
    }
  },
});
