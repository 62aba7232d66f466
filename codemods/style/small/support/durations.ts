/** Writes an amount of time in the largest unit that it is a whole number of. */
import { type Quoted, Pair, build, isOperator, updateMeta } from "exfmt";
import { integerOf } from "../../../support/shapes";

/** Each unit, with the next larger one and how many of it make one of those. */
const LARGER: Readonly<Record<string, readonly [unit: string, size: number]>> = {
  millisecond: ["second", 1000],
  second: ["minute", 60],
  minute: ["hour", 60],
  hour: ["day", 24],
  day: ["week", 7],
};

/** `amount` divided by `size`, if it is a multiple by a literal number or a literal factor. */
function divided(amount: Quoted, size: number): Quoted | null {
  const number = integerOf(amount);
  if (number !== null) {
    if (number === 0 || number % size !== 0) return null;
    const whole = build.integer(Math.abs(number / size));
    return number < 0 ? build.unary("-", whole) : whole;
  }
  if (!isOperator(amount, "*")) return null;
  const [left, right] = amount.args;
  if (integerOf(right) === size) return left;
  if (integerOf(left) === size) return right;
  const [smallerLeft, smallerRight] = [divided(left, size), divided(right, size)];
  if (smallerRight) return build.binary("*", left, smallerRight);
  return smallerLeft && build.binary("*", smallerLeft, right);
}

/** The keyword `unit: amount`, in a larger unit where the amount allows. */
export function duration(unit: string, amount: Quoted): { unit: string; keyword: Pair } {
  const [larger, size] = LARGER[unit] ?? [];
  const fewer = larger && divided(amount, size);
  if (fewer) return duration(larger, fewer);
  return { unit, keyword: new Pair(updateMeta(build.atom(unit), { format: "keyword" }), amount) };
}
