/** Reads data that is written out in full, which is all that most configuration is. */
import { unwrap } from "../../quoted/equal";
import { type Quoted, is, isBareList, isNode } from "../../quoted/node";
import { Atom, Bytes, Pair } from "../../quoted/values";
import { type Value, atom, pair } from "./values";

/** The value of a literal, or `undefined` if any of it is computed. */
export function literalValue(wrapped: Quoted): Value | undefined {
  const quoted = unwrap(wrapped);
  if (quoted instanceof Atom) return atom(quoted.name);
  if (quoted instanceof Pair || isBareList(quoted)) {
    const items = (quoted instanceof Pair ? [quoted.left, quoted.right] : quoted).map(literalValue);
    if (!items.every((item) => item !== undefined)) return undefined;
    return quoted instanceof Pair ? pair(items[0], items[1]) : items;
  }
  if (is(quoted, "alias") && quoted.args.every((part) => part instanceof Atom)) {
    const names = quoted.args.map(({ name }) => name);
    return new Atom((names[0] === "Elixir" ? names : ["Elixir", ...names]).join("."));
  }
  return isNode(quoted) || quoted instanceof Bytes || typeof quoted === "bigint"
    ? undefined
    : quoted;
}
