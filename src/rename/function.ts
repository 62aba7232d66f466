/** Renames a function in one file: its clauses and specs, its calls, and the atoms that name it. */
import * as build from "../quoted/building/builders";
import { renameAtoms } from "./function-atoms";
import { type FunctionFacts, FunctionNames, type Verdict } from "./function-names";
import { reportMentions } from "./mentions";
import { wholeName } from "./project";
import { attributeValues, lastSegment, modulesIn, optionOf } from "./shapes";
import { update } from "../quoted/building/construct";
import { unwrap } from "../quoted/equal";
import { type Node, type Quoted, is, isNode } from "../quoted/node";
import { Atom, Pair } from "../quoted/values";
import { atomName } from "../quoted/guards";
import { childrenOf } from "../quoted/walking/rebuild";
import { type Code } from "../rewrite/code";
import { type CodeFile } from "../rewrite/code-file";
import { type Codemod, defineCodemod } from "../rewrite/codemod";
import { type Call } from "../names/call";
import { type Definition } from "../names/definitions";

/** The `total(t)` of `total(t) :: t when t: var`, if it has this name and one of these arities. */
export function specHead(spec: Quoted, name: string, arities: readonly number[]): Node | null {
  while (is(spec, "binary") && (spec.form === "when" || spec.form === "::")) spec = spec.args[0];
  if ((!is(spec, "call") && !is(spec, "variable")) || spec.form !== name) return null;
  return arities.includes(is(spec, "call") ? spec.args.length : 0) ? spec : null;
}

/** A delegate goes on calling what it called. */
function keepDelegateTarget(file: CodeFile, { node, name }: Definition, newName: string): void {
  const entries = node.args.slice(1).flatMap((options) => childrenOf(unwrap(options)));
  const as = optionOf(node, "as");
  const last = entries.at(-1);
  if (!as && (last instanceof Pair || isNode(last)))
    file.insertAfter(last, new Pair(new Atom("as"), build.atom(name)));
  const entry = entries.find((each): each is Pair => each instanceof Pair && each.right === as);
  if (entry && atomName(as) === newName) file.remove(entry);
}

function verdictOnCall(
  file: Code,
  call: Call,
  names: FunctionNames,
  facts: FunctionFacts,
): Verdict {
  const { receiver, arity } = call;
  if (arity !== null && !facts.arities.includes(arity)) return false;
  if (receiver === null) return names.local(call.node, arity as number);
  if (facts.isPrivate && !file.doctestAt(call.node)?.isPrinted) return false;
  const module = names.borrower.moduleOf(receiver as Node);
  if (module === null) return "the project gives this alias more than one meaning";
  if (!names.isOwner(module))
    return module === file.moduleOf(receiver as Node) && (call.doubt(facts.module) ?? false);
  return arity !== null || facts.isOnlyOne || "its arguments are not a literal list";
}

/** The calls such as `module.total(cart)`, whose module is only known at run time. */
function dynamicCalls(file: Code, { name, arities }: FunctionFacts): Node[] {
  return file.nodes("remoteCall").filter((node) => {
    const [receiver, called] = node.form.args;
    if ((called as Atom).name !== name || file.moduleOf(receiver as Node) !== null) return false;
    const above = file.parent(node);
    const isOperand = (form: string, side: number): boolean =>
      is(above, "binary") && above.form === form && above.args[side] === node;
    if (isOperand("|>", 1)) return arities.includes(node.args.length + 1);
    if (!node.meta.no_parens) return arities.includes(node.args.length);
    const isCaptured = isOperand("/", 0) && is(file.parent(above as Node), "capture");
    return isCaptured && arities.includes(Number(unwrap(childrenOf(above as Node)[1])));
  });
}

/** `Cart.total`, and in the module's own file also `total(`, `total/1`, `<.total` and `` `total` ``. */
export function functionMentions(
  { module, name, arities }: FunctionFacts,
  isHome: boolean,
): string {
  const whole = `${wholeName(name)}(?!/(?!(?:${arities.join("|")})\\b)\\d)`;
  const qualified = `(?<!\\w)${lastSegment(module)}\\.${whole}`;
  return isHome ? `${qualified}|<\\.${whole}|(?<![\\w.:@])${whole}(?=[(\`]|/\\d)` : qualified;
}

function rename(file: CodeFile, facts: FunctionFacts): void {
  const { module, name, newName, arities } = facts;
  const label = `${module}.${name}/${arities.at(-1)}`;
  const names = new FunctionNames(file, facts);
  const renameLocal = (node: Node): void => file.replace(node, update(node, { form: newName }));
  const settle = (node: Node, verdict: Verdict, change: () => void): void => {
    if (verdict === true) change();
    else if (verdict !== false) file.report(node, `this may be ${label}, but ${verdict}`);
  };

  const calls = file.calls().filter((call) => call.name === name);
  const reaching = new Set<Node>();
  for (const call of calls) {
    settle(call.callee, verdictOnCall(file, call, names, facts), () => {
      reaching.add(call.node);
      if (call.receiver === null) renameLocal(call.callee);
      else file.retarget(call, `${file.moduleOf(call.receiver as Node)}.${newName}`);
    });
  }
  for (const definition of names.definitions(name)) {
    renameLocal(definition.head);
    if (definition.node.form === "defdelegate" && !reaching.has(definition.node))
      keepDelegateTarget(file, definition, newName);
  }
  for (const spec of attributeValues(file, "spec", "callback", "macrocallback")) {
    const head = specHead(spec, name, arities);
    if (head && names.isInOwner(head)) renameLocal(head);
  }
  renameAtoms(file, names, facts, new Set(calls.map(({ callee }) => callee)), settle);

  for (const node of facts.isPrivate ? [] : dynamicCalls(file, facts))
    file.report(node, `this may be ${label}, but its module is only known at run time`);
  const isHome = modulesIn(file).some((each) => each.module === module);
  reportMentions(file, functionMentions(facts, isHome), label);
}

export function functionRename(facts: FunctionFacts): Codemod {
  return defineCodemod({
    name: "rename",
    description: `Renames ${facts.module}.${facts.name} to ${facts.newName}`,
    safety: "review",
    onlyRenames: true,
    words: [facts.name],
    examples: [],
    run: (file) => rename(file, facts),
  });
}
