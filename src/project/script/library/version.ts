/** `Version`, with which a configuration asks whether Elixir is new enough for an option. */
import { Atom } from "../../../quoted/values";
import { compare, mismatch } from "../values";
import { overStrings } from "./string";

/** A release sorts after its pre-releases, which are not told apart. */
function partsOf(version: string): number[] {
  const parts = /^(\d+)\.(\d+)(?:\.(\d+))?(-.+)?$/.exec(version);
  if (!parts) throw mismatch("a version", version);
  return [Number(parts[1]), Number(parts[2]), Number(parts[3] ?? 0), parts[4] ? 0 : 1];
}

function satisfies(version: string, condition: string): boolean {
  const [, operator = "==", bound] = /^\s*(~>|[<>]=?|[=!]=)?\s*(.*?)\s*$/s.exec(
    condition,
  ) as string[];
  const [actual, wanted] = [partsOf(version), partsOf(bound)];
  const order = compare(actual, wanted);
  if (operator === "!=") return order !== 0;
  if (operator !== "~>") return operator.includes(order < 0 ? "<" : order > 0 ? ">" : "=");
  const fixed = /^\d+\.\d+\.\d/.test(bound) ? 2 : 1;
  return order >= 0 && compare(actual.slice(0, fixed), wanted.slice(0, fixed)) === 0;
}

export const VERSION = overStrings({
  "compare/2"(a, b) {
    const order = compare(partsOf(a), partsOf(b));
    return new Atom(order < 0 ? "lt" : order > 0 ? "gt" : "eq");
  },
  "match?/2": (version, requirement) =>
    requirement
      .split(" or ")
      .some((choice) => choice.split(" and ").every((condition) => satisfies(version, condition))),
});
