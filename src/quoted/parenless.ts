/** The local calls that go without parentheses when they were written without. */

export type LocalWithoutParens = readonly [name: string, arity: number | "*"];

interface ParenlessOptions {
  readonly localsWithoutParens?: readonly LocalWithoutParens[];
  readonly keepParenlessCalls?: boolean;
}

const NAMES_BY_ARITIES: [arities: readonly number[] | "*", names: string][] = [
  ["*", "for with"],
  [[1], "cond defexception defguard defguardp defoverridable defstruct import_config receive try"],
  [[2], "case defdelegate defmodule destructure if unless"],
  [[1, 2], "alias def defmacro defmacrop defp import quote raise require use"],
  [[1, 2], "assert assert_received doctest refute refute_received setup setup_all test"],
  [[2, 3], "assert_raise config defrecord defrecordp reraise"],
  [[1, 2, 3], "assert_receive refute_receive"],
  [[3, 4], "assert_in_delta refute_in_delta"],
];

type Table = ReadonlyMap<string, readonly (number | "*")[]>;

const BUILT_IN: Table = new Map(
  NAMES_BY_ARITIES.flatMap(([arities, names]) =>
    names.split(" ").map((name) => [name, arities === "*" ? [arities] : arities] as const),
  ),
);

/** A project's list can have hundreds of entries, and is the same for all of its files. */
const tables = new WeakMap<readonly LocalWithoutParens[], Table>();

function tableOf(locals: readonly LocalWithoutParens[]): Table {
  let table = tables.get(locals);
  if (!table) {
    const merged = new Map(BUILT_IN);
    for (const [name, arity] of locals) merged.set(name, [...(merged.get(name) ?? []), arity]);
    tables.set(locals, (table = merged));
  }
  return table;
}

export function isParenless(options: ParenlessOptions, name: string, arity: number): boolean {
  if (arity === 0) return false;
  if (options.keepParenlessCalls) return true;
  const { localsWithoutParens } = options;
  const arities = (localsWithoutParens ? tableOf(localsWithoutParens) : BUILT_IN).get(name);
  return arities !== undefined && (arities.includes(arity) || arities.includes("*"));
}
