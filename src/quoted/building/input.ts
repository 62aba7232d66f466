/** What builders and templates take where they want an expression. */
import type { Quoted } from "../node";
import { Atom } from "../values";
import { sameList } from "./construct";

/** A tree, or one of JavaScript's own `true`, `false` and `null`, which become atoms. */
export type Value = Quoted | boolean | null | readonly Value[];

export function toQuoted(value: Value): Quoted {
  if (value === undefined) throw new TypeError("`undefined` is not an expression.");
  if (value === null || typeof value === "boolean") return new Atom(String(value ?? "nil"));
  return Array.isArray(value) ? sameList(value, value.map(toQuoted)) : (value as Quoted);
}
