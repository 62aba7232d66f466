/** What the parts of the normalizer have in common. */
import { update, sameList } from "../quoted/building/construct";
import type { Split } from "../quoted/walking/fold";
import type { Meta } from "../quoted/meta";
import type { Node, Quoted } from "../quoted/node";
import type { LocalWithoutParens } from "../quoted/parenless";
import { Pair } from "../quoted/values";

export interface NormalizeOptions {
  readonly localsWithoutParens?: readonly LocalWithoutParens[];
}

/**
 * How to normalize whatever stands in one kind of place. The same list is `[a: 1]` as an operand,
 * `a: 1` as a last argument, and `do ... end` if its key is `do`.
 */
export type Role = (quoted: Quoted, options: NormalizeOptions) => NormalizeStep;
export type Task = readonly [role: Role, quoted: Quoted];
/** The children to normalize first, and how to put their results together. */
export type NormalizeStep = Split<Task, Quoted>;

export const done = (result: Quoted): NormalizeStep => [[], () => result];

/** The role of what must stay bare, such as the name after a dot. */
export const asItIs: Role = done;

export function each(role: Role, items: readonly Quoted[]): Task[] {
  return items.map((item) => [role, item]);
}

/** `step`, with its result passed through `finish`. */
export function andThen(
  [tasks, combine]: NormalizeStep,
  finish: (result: Quoted) => Quoted,
): NormalizeStep {
  return [tasks, (parts) => finish(combine(parts))];
}

export function samePair(old: Pair, [left, right]: readonly Quoted[]): Pair {
  return old.left === left && old.right === right ? old : new Pair(left, right);
}

/**
 * `old` with these parts, or itself if it has them. In `changes`, `undefined` takes a key away,
 * and a position is only added where there is none.
 */
export function revise(old: Node, args: readonly Quoted[], changes?: Meta, form?: Quoted): Node {
  let meta: Record<string, unknown> | undefined;
  for (const [key, value] of Object.entries(changes ?? {})) {
    const current = old.meta[key];
    if (current === value || (typeof value === "object" && current !== undefined)) continue;
    meta ??= { ...old.meta };
    if (value === undefined) delete meta[key];
    else meta[key] = value;
  }
  args = sameList(old.args as readonly Quoted[], args);
  const isSame = !meta && args === old.args && (form ?? old.form) === old.form;
  return isSame ? old : update(old, { form, meta, args });
}
