/** The places that name a function by an atom: `inline: [total: 1]`, `plug :total`, `{Mod, :total, []}`. */
import type { FunctionFacts, FunctionNames, Verdict } from "./function-names";
import { targetsOf } from "./shapes";
import { update } from "../quoted/building/construct";
import { unwrap } from "../quoted/equal";
import {
  type Node,
  type Quoted,
  is,
  isBareList,
  type AtomNode,
  type CallNode,
} from "../quoted/node";
import { Atom, Pair } from "../quoted/values";
import { childrenOf } from "../quoted/walking/rebuild";
import { type Code } from "../rewrite/code";
import { type CodeFile } from "../rewrite/code-file";

/** These list the module's own functions, as `name: arity`. */
const LISTERS = new Set(
  "compile dialyzer optional_callbacks nifs on_load defoverridable".split(" "),
);
/** These take `{module, :name}`, and call it with so many arguments. */
const HOOKS = new Map([
  ["before_compile", 1],
  ["after_compile", 2],
  ["after_verify", 1],
  ["on_definition", 6],
]);
/** These take `:name`, and make a local call of it with so many arguments. */
const LOCAL_CALLERS = new Map([
  ["on_load", 0],
  ["plug", 2],
  ["setup", 1],
  ["setup_all", 1],
]);

/** The atom's siblings: the rest of its pair, tuple or argument list. */
function siblingsOf(code: Code, atom: Node): readonly Quoted[] {
  const pending = [childrenOf(code.parent(atom) ?? [])];
  for (const items of pending) {
    if (items.includes(atom)) return items;
    for (const item of items)
      if (item instanceof Pair || isBareList(item)) pending.push(childrenOf(item));
  }
  return [];
}

/** The call or attribute that an atom is given to, through any lists and tuples. */
function takerOf(code: Code, atom: Node): CallNode | null {
  let above = code.parent(atom);
  while (is(above, "list") || is(above, "tuple")) above = code.parent(above);
  return is(above, "call") ? above : null;
}

function verdictOn(
  code: Code,
  atom: AtomNode,
  names: FunctionNames,
  facts: FunctionFacts,
): Verdict {
  const siblings = siblingsOf(code, atom);
  const index = siblings.indexOf(atom);
  const [before, after] = [siblings[index - 1], siblings[index + 1]] as (Node | undefined)[];
  const arity = is(after, "integer") ? Number(unwrap(after)) : null;
  const has = (wanted: number | null | undefined): boolean => facts.arities.includes(wanted ?? -1);
  const taker = takerOf(code, atom);
  const form = taker?.form ?? "";

  if (taker && (form === "import" || form === "doctest")) {
    const isFromModule = (target: Node): boolean => names.isOwner(names.borrower.moduleOf(target));
    return has(arity) && targetsOf(taker).some(isFromModule);
  }
  if (LISTERS.has(form) && index === 0 && arity !== null)
    return has(arity) && names.isInOwner(atom);
  const isCalled =
    taker?.args[0] === atom ||
    (is(taker?.args[0], "list") &&
      code.parent(atom) === taker.args[0] &&
      atom.meta.format !== "keyword");
  const localArity = isCalled ? LOCAL_CALLERS.get(form) : undefined;
  if (localArity !== undefined) return has(localArity) && names.local(atom, localArity);

  const isModule =
    is(before, "alias") || is(before, "variable") || is(before, "atom") || is(before, "call");
  if (!isModule || !names.isOwner(names.borrower.moduleOf(before)) || facts.isPrivate) return false;
  if (HOOKS.has(form)) return has(HOOKS.get(form));
  return (arity === null || has(arity)) && "it is only data here";
}

/** `seen` has the atoms that are part of a call, as that of `apply/3` is. */
export function renameAtoms(
  file: CodeFile,
  names: FunctionNames,
  facts: FunctionFacts,
  seen: ReadonlySet<Node>,
  settle: (node: Node, verdict: Verdict, rename: () => void) => void,
): void {
  for (const atom of file.nodes("atom")) {
    if (atom.args[0].name !== facts.name || seen.has(atom)) continue;
    settle(atom, verdictOn(file, atom, names, facts), () =>
      file.replace(atom, update(atom, { args: [new Atom(facts.newName)] })),
    );
  }
}
