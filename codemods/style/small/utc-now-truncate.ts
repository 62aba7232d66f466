import { type CodeFile, atomName, defineCodemod } from "exfmt";
import { chainedCalls } from "../collections/support/fusions";
import type { WrittenCall } from "../support/find";
import { type Fix, fixOrReport } from "../support/fix";

const PRECISIONS = new Set<string | null>(["second", "millisecond", "microsecond"]);

function fixFor(file: CodeFile, module: string, now: WrittenCall, truncate: WrittenCall): Fix {
  const [, precision] = truncate.args;
  if (!file.supports("1.15")) return `${module}.utc_now takes a precision from Elixir 1.15 on`;
  if (now.args.length > 0) return "utc_now has an argument already";
  if (!PRECISIONS.has(atomName(precision))) return "its precision is not a literal one";
  return () => file.replace(truncate, file.callTree(now.node, `${module}.utc_now`, [precision]));
}

export default defineCodemod({
  name: "utc-now-truncate",
  description: "Gives utc_now its precision, rather than truncating afterwards",
  reason: "One call does both from Elixir 1.15 on.",
  check: "Credo.Check.Refactor.UtcNowTruncate",
  category: "Small things",
  groups: ["credo"],
  safety: "safe",
  words: ["utc_now"],
  examples: [
    {
      before: "DateTime.utc_now() |> DateTime.truncate(:second)",
      after: "DateTime.utc_now(:second)",
    },
    {
      before: "DateTime.truncate(DateTime.utc_now(), :second)",
      after: "DateTime.truncate(DateTime.utc_now(), :second)",
      elixir: "1.14",
      reports: 1,
    },
  ],
  run(file) {
    for (const module of ["DateTime", "NaiveDateTime"]) {
      for (const { inner, outer } of chainedCalls(file, `${module}.utc_now`, `${module}.truncate`))
        fixOrReport(file, outer.node, fixFor(file, module, inner, outer));
    }
  },
});
