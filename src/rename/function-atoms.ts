/** The places that name a function by an atom: `inline: [total: 1]`, `plug :total`, `{Mod, :total, []}`. */
import { calleeName } from "../names/call";
import { listElements } from "../names/shapes";
import { isCall, isOperator } from "../quoted/guards";
import { type AtomNode, type CallNode, type Node, type Quoted, is } from "../quoted/node";
import type { AtomUse } from "./frameworks/framework";
import { FRAMEWORKS } from "./frameworks/index";
import type { FunctionNames, Verdict } from "./function-names";
import { moduleThrough, pipelineBefore, siblingsOf, targetsOf } from "./shapes";
import type { Code } from "../rewrite/code";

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
/** These take a module, a name, and arguments or an arity. */
const REFLECTORS = new Set(["apply", "capture", "function_exported?", "macro_exported?"]);

export const AT_RUN_TIME = "its module is only known at run time";

function useOf(code: Code, atom: AtomNode): AtomUse {
  const siblings = siblingsOf(code, atom);
  const index = siblings.indexOf(atom);
  const parent = code.parent(atom);
  let taker = parent;
  while (is(taker, "list") || is(taker, "tuple") || isOperator(taker, "when"))
    taker = code.parent(taker);
  const isFirst = is(parent, "call") || is(parent, "remoteCall") ? parent.args[0] === atom : false;
  return {
    atom,
    taker: is(taker, "call") || is(taker, "remoteCall") ? taker : null,
    before: isFirst && parent ? pipelineBefore(code, parent)[0] : siblings[index - 1],
    after: siblings[index + 1],
    isKey: atom.meta.format === "keyword",
  };
}

/** The number of elements of a list that is all written out. */
export function lengthOf(list: Quoted | undefined): number | null {
  const elements = listElements(list);
  const isOpen = (each: Quoted): boolean =>
    isOperator(each, "|") || isCall(each, "unquote_splicing");
  return elements && !elements.some(isOpen) ? elements.length : null;
}

/** `use ShopWeb, :html` calls `ShopWeb.html/0`, if that is how its `__using__` goes on. */
function isChoiceOfUse({ code, facts }: FunctionNames, use: CallNode, atom: Node): boolean {
  if (use.args[1] !== atom || moduleThrough(code, use.args[0]) !== facts.module) return false;
  const clauses = code.project.summaryOf(facts.module)?.quotes.get("__using__") ?? [];
  return clauses.some(({ steps }) => steps.some((each) => each.kind === "expand" && !each.name));
}

/** What Elixir's own attributes and directives make of the atom, if one of them takes it. */
function verdictOfElixir(use: AtomUse, names: FunctionNames): Verdict | undefined {
  const { atom, taker, before, after } = use;
  if (!is(taker, "call")) return undefined;
  const arity = is(after, "integer") ? Number(after.args[0]) : null;
  if (taker.form === "import" || taker.form === "doctest") {
    const isFromOwner = (target: Node): boolean => names.isOwner(names.code.moduleOf(target));
    return names.hasArity(arity) && targetsOf(taker).some(isFromOwner);
  }
  if (LISTERS.has(taker.form) && before === undefined && arity !== null)
    return names.hasArity(arity) && names.isInOwner(atom);
  if (taker.form === "on_load") return names.local(atom, 0);
  if (taker.form === "use" && isChoiceOfUse(names, taker, atom)) return names.hasArity(0);
  const hook = HOOKS.get(taker.form);
  return hook === undefined ? undefined : names.hasArity(hook) && names.namesOwner(before);
}

/** An atom that stands after a module, as in `{Shop.Cart, :total, [cart]}`. */
function verdictAfterModule({ atom, before, after }: AtomUse, names: FunctionNames): Verdict {
  const { code, facts } = names;
  const length = lengthOf(after);
  const arity = is(after, "integer") ? Number(after.args[0]) : null;
  const parent = code.parent(atom);
  const reflects = REFLECTORS.has(calleeName(parent ?? []) ?? "");
  if (!names.namesOwner(before)) {
    const isUnknown =
      (is(before, "variable") || is(before, "attribute") || (reflects && before !== undefined)) &&
      moduleThrough(code, before) === null;
    const fits = names.hasArity(length ?? arity) || (reflects && (length ?? arity) === null);
    const isCalled = reflects || (length !== null && is(parent, "tuple"));
    return !facts.isPrivate && isUnknown && fits && isCalled && AT_RUN_TIME;
  }
  if (names.hasArity(length) || (reflects && names.hasArity(arity))) return true;
  if (arity !== null && !names.hasArity(arity)) return false;
  // Whoever calls it may add arguments of its own, unless these already fit another function.
  const fitsAnother = facts.otherArities?.includes(length ?? -1);
  const isTooLong = length !== null && facts.arities.every((each) => each < length);
  return !fitsAnother && !isTooLong && "it is only data here";
}

export function verdictOnAtom(atom: AtomNode, names: FunctionNames): Verdict {
  const use = useOf(names.code, atom);
  for (const framework of FRAMEWORKS) {
    const verdict = framework.verdictOnAtom?.(use, names);
    if (verdict !== undefined) return verdict;
  }
  return verdictOfElixir(use, names) ?? verdictAfterModule(use, names);
}
