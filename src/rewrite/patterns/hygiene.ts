/**
 * Gives another name to a variable of the replacement that would capture one of the file's.
 *
 *     fn x -> !$f.(x) end    with $f = `&(&1 > x)`    =>    fn x2 -> !(&(&1 > x)).(x2) end
 */
import { isDefinition } from "../../names/definitions";
import { bindersIn, variablesOf } from "../../names/variables";
import * as build from "../../quoted/building/builders";
import { type Node, type Quoted, type VariableNode, is } from "../../quoted/node";
import { rebuild } from "../../quoted/walking/rebuild";
import type { Code } from "../code";
import type { Match } from "./find";
import { holeAt } from "./holes";
import type { Pattern } from "./pattern";

/** One variable that the replacement binds. */
interface OwnVariable {
  readonly name: string;
  readonly occurrences: readonly VariableNode[];
  /** The holes that stand where it can be read. */
  readonly holes: readonly string[];
  /** Whether it is still bound in the code that follows, and is not rebound as in `conn = f(conn)`. */
  readonly leaks: boolean;
}

const namesIn = (code: Quoted): Set<string> =>
  new Set(Array.from(bindersIn(code).keys(), ({ form }) => form));

/** Puts a variable of the same name in each hole, and sees which of those are the binder's. */
function holesReached(replacement: Node, binder: VariableNode): string[] {
  const probes = new Map<VariableNode, string>();
  const probed = rebuild(replacement, null, (item) => {
    const hole = is(item, "variable") && holeAt(item);
    if (!hole) return item;
    const probe = build.variable(binder.form);
    probes.set(probe, hole.name);
    return probe;
  });
  const binders = bindersIn(probed);
  const isReached = (probe: VariableNode): boolean => binders.get(probe) === binders.get(binder);
  return [...probes].flatMap(([probe, name]) => (isReached(probe) ? [name] : []));
}

function ownVariables(pattern: Pattern, { tree }: Pattern): OwnVariable[] {
  // A name that the pattern has too is meant to be the file's.
  const shared = namesIn(pattern.tree);
  const binders = [...bindersIn(tree)];
  const { binds, uses } = variablesOf(tree);
  return binders
    .filter(([each, binder]) => each === binder && !holeAt(each) && !shared.has(each.form))
    .map(([binder]) => {
      const occurrences = binders.flatMap(([each, its]) => (its === binder ? [each] : []));
      const leaks = binds.has(binder.form) && !uses.has(binder.form);
      return { name: binder.form, occurrences, holes: holesReached(tree, binder), leaks };
    });
}

/** The code of a `~H` sigil is not in the tree, so there the name counts wherever it stands. */
function reads(code: Code, value: Quoted, name: string): boolean {
  if (variablesOf(value).uses.has(name)) return true;
  const text = code.partOf(value) ? code.textOf(value) : "";
  return text.includes("~H") && text.split(/[^\w?!]+/).includes(name);
}

/** The definition around a node, or else all of its tree. */
function enclosingCode(code: Code, node: Node): Node {
  let site = code.site(node);
  while (site.parent && !(is(site.node, "call") && isDefinition(site.node))) site = site.parent;
  return site.node;
}

/** For each match, the new names of those occurrences in the replacement that need one. */
export function hygiene(
  pattern: Pattern,
  replacement: Pattern,
): (code: Code, match: Match) => Map<Node, string> {
  const variables = ownVariables(pattern, replacement);
  const own = namesIn(replacement.tree);
  return (code, { node, holes }) => {
    const renamed = new Map<Node, string>();
    if (variables.length === 0) return renamed;
    const around = [...bindersIn(enclosingCode(code, node))];
    const taken = new Set([...own, ...around.map(([{ form }]) => form)]);
    for (const { name, occurrences, holes: reached, leaks } of variables) {
      const isReadLater = ([each, binder]: (typeof around)[number]): boolean =>
        each.form === name && each.start >= node.end && binder !== null && binder.start < node.end;
      const captures =
        reached.some((hole) => reads(code, holes[hole], name)) ||
        (leaks && around.some(isReadLater));
      if (!captures) continue;
      const numbered = (number: number): string => name.replace(/[?!]?$/, `${number}$&`);
      let number = 2;
      while (taken.has(numbered(number))) number++;
      taken.add(numbered(number));
      for (const occurrence of occurrences) renamed.set(occurrence, numbered(number));
    }
    return renamed;
  };
}
