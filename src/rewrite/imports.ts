/**
 * Keeps `import ... only:` lists in edit with the calls that a pass changes.
 *
 *     import String, only: [to_atom: 1]    =>    import String, only: [to_existing_atom: 1]
 *
 * An entry goes once no call is left for it, and the `import` goes with its last entry.
 */
import * as build from "../quoted/building/builders";
import { update } from "../quoted/building/construct";
import { type CallNode, type Node, type Quoted, is } from "../quoted/node";
import { Atom, Pair } from "../quoted/values";
import type { Change, TreeEdit, Target } from "./changes";
import type { Code } from "./code";
import { nearBinding } from "../names/bindings";
import type { Call } from "../names/call";
import { entrySignature, findOption, listElements } from "../names/shapes";

interface Plan {
  readonly unused: Set<string>;
  readonly needed: Set<string>;
}

function listingImport(call: Call): CallNode | null {
  if (call.receiver !== null) return null;
  const via = nearBinding(call.site.scope, call.name, call.arity as number)?.via;
  return via?.only && via.node?.form === "import" ? via.node : null;
}

function entryFor(signature: string, old?: Quoted): Quoted {
  const slash = signature.lastIndexOf("/");
  const name = new Atom(signature.slice(0, slash));
  const arity = Number(signature.slice(slash + 1));
  if (!(old instanceof Pair)) return new Pair(name, arity);
  const isSameArity = is(old.right, "integer") && old.right.args[0] === arity;
  return new Pair(
    update(old.left as Node, { args: [name] }),
    isSameArity ? old.right : build.integer(arity),
  );
}

function editsFor(
  directive: CallNode,
  { unused, needed }: Plan,
  isTaken: (entry: Quoted) => boolean,
): TreeEdit[] {
  const entries = listElements(
    findOption(directive.args.slice(1), "only")?.right,
  ) as readonly Target[];
  const listed = entries.map(entrySignature);
  const missing = [...needed].filter((signature) => !listed.includes(signature));
  const stale = entries.filter(
    (_, index) => unused.has(listed[index] ?? "") && !needed.has(listed[index] ?? ""),
  );
  // A codemod that edits the list itself knows best.
  if (entries.some(isTaken)) return [];
  if (stale.length === entries.length && missing.length === 0)
    return [{ kind: "remove", target: directive }];

  const treeEdits = stale.map((target, index): TreeEdit => {
    const signature = missing[index];
    return signature
      ? { kind: "replace", target, tree: entryFor(signature, target) }
      : { kind: "remove", target };
  });
  const last = entries[entries.length - 1];
  for (const signature of missing.slice(stale.length)) {
    treeEdits.push({ kind: "after", target: last, tree: entryFor(signature) });
  }
  return treeEdits;
}

export function importEdits(code: Code, changes: readonly Change[]): TreeEdit[] {
  const plans = new Map<CallNode, Plan>();
  const planOf = (directive: CallNode): Plan => {
    if (!plans.has(directive)) plans.set(directive, { unused: new Set(), needed: new Set() });
    return plans.get(directive) as Plan;
  };
  const retired = changes.flatMap((change) => change.retired);
  const retiredNodes = new Set(retired.map(({ node }) => node));
  for (const { via, signature } of changes.flatMap(({ needs }) => needs)) {
    planOf(via.node as CallNode).needed.add(signature);
  }
  for (const call of retired) {
    const directive = listingImport(call);
    if (directive) planOf(directive).unused.add(`${call.name}/${call.arity}`);
  }
  if (plans.size === 0) return [];

  for (const call of code.calls()) {
    const directive = retiredNodes.has(call.node) ? null : listingImport(call);
    if (directive) plans.get(directive)?.unused.delete(`${call.name}/${call.arity}`);
  }
  const taken = new Set<Quoted>(
    changes.flatMap(({ treeEdits }) => treeEdits.map(({ target }) => target)),
  );
  const isTaken = (entry: Quoted): boolean =>
    taken.has(entry) || (entry instanceof Pair && taken.has(entry.left));
  return [...plans].flatMap(([directive, plan]) =>
    taken.has(directive) ? [] : editsFor(directive, plan, isTaken),
  );
}
