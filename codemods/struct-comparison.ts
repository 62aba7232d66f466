import { type BinaryNode, type CodeFile, build, defineCodemod } from "exfmt";
import { STRUCTS, structOf } from "./support/known-structs";

/** For each operator: how to test the result of `compare/2`, and the function that says it all. */
const TESTS = new Map<string, readonly [operator: string, order: string, shortcut?: string]>([
  ["<", ["==", "lt", "before?"]],
  [">", ["==", "gt", "after?"]],
  ["<=", ["!=", "gt"]],
  [">=", ["!=", "lt"]],
]);

const isCalendar = (module: string): boolean => module !== "Decimal" && module !== "Version";

function obstacle(file: CodeFile, comparison: BinaryNode, modules: string[]): string | null {
  const { inGuard, inQuote } = file.context(comparison);
  if (modules.length > 1) return `the other side is a ${modules[1]}, so convert one of them first`;
  if (inGuard) return "that is not allowed in a guard";
  if (inQuote) return "this is in a `quote`, which may end up in a guard";
  return isCalendar(modules[0]) && !file.supports("1.4") ? "that needs Elixir 1.4" : null;
}

export default defineCodemod({
  name: "struct-comparison",
  category: "Common mistakes",
  description: "Turns <, >, <= and >= on dates, times, versions and decimals into compare/2",
  reason:
    "These operators compare structs field by field, in the order of the fields' names, so " +
    "`~D[2024-12-31] < ~D[2025-01-01]` is false. One side has to be certain: a sigil, a " +
    "constructor's call, or a variable or attribute that is bound to one or matched as that " +
    "struct. Guards are reported. Ecto queries and the like have their own operators, and stay.",
  safety: "review",
  caution:
    "compare/2 raises if the other side is not of the same type, such as nil. " +
    "Decimal.compare/2 gives :lt and :gt only from Decimal 2.0.",
  words: [...STRUCTS, "~D", "~N", "~T", "~U"],
  examples: [
    { before: "due < Date.utc_today()\n", after: "Date.before?(due, Date.utc_today())\n" },
    {
      before: "due < Date.utc_today()\n",
      after: "Date.compare(due, Date.utc_today()) == :lt\n",
      elixir: "1.14",
    },
    {
      before: "def covers?(%Decimal{} = paid, price), do: paid >= price\n",
      after: "def covers?(%Decimal{} = paid, price), do: Decimal.compare(paid, price) != :lt\n",
    },
    {
      before: "def open?(time) when time > ~T[09:00:00], do: true\n",
      after: "def open?(time) when time > ~T[09:00:00], do: true\n",
      reports: 1,
    },
    {
      before: "from(o in Order, where: o.due < ~D[2025-01-01])\n",
      after: "from(o in Order, where: o.due < ~D[2025-01-01])\n",
      reports: 0,
    },
  ],
  run(file) {
    for (const comparison of file.nodes("binary")) {
      const test = TESTS.get(comparison.form);
      if (!test || !file.callAt(comparison)?.reaches("Kernel")) continue;
      const modules = [...new Set(comparison.args.flatMap((side) => structOf(file, side) ?? []))];
      if (modules.length === 0 || file.foreignMacroAt(comparison)) continue;

      const [module] = modules;
      const [operator, order, shortcut] = test;
      const reason = obstacle(file, comparison, modules);
      if (reason !== null) {
        file.report(
          comparison,
          `this compares field by field; use ${module}.compare/2, but ${reason}`,
        );
      } else if (shortcut && isCalendar(module) && file.supports("1.15")) {
        file.replace(
          comparison,
          file.callTree(comparison, `${module}.${shortcut}`, comparison.args),
        );
      } else {
        const result = file.callTree(comparison, `${module}.compare`, comparison.args);
        file.replace(comparison, build.binary(operator, result, build.atom(order)));
      }
    }
  },
});
