/** The calls whose module or whose name is not written out, so that `Code.calls` does not have them. */
import { calleeName } from "../names/call";
import { definitionAt } from "../names/definitions";
import { lastSegment } from "../names/scope";
import { Role } from "../names/site";
import { capturedName } from "../names/site-rules";
import * as build from "../quoted/building/builders";
import { update } from "../quoted/building/construct";
import { atomName, isOperator } from "../quoted/guards";
import { type CallNode, type Node, type RemoteCallNode, is } from "../quoted/node";
import { Atom } from "../quoted/values";
import type { CodeFile } from "../rewrite/code-file";
import { AT_RUN_TIME, lengthOf } from "./function-atoms";
import type { FunctionNames, Verdict } from "./function-names";
import { addOptions, callsOf, moduleThrough, optionOf } from "./shapes";

export type Settle = (node: Node, verdict: Verdict, change?: () => void) => void;

const COMPUTED_NAME = "its name is computed";

/** `null` for `map.key`, which is no call. */
function arityOf(file: CodeFile, node: RemoteCallNode): number | null {
  const above = file.parent(node);
  if (isOperator(above, "|>") && above.args[1] === node) return node.args.length + 1;
  if (node.args.length > 0 || !node.meta.no_parens) return node.args.length;
  return above && is(file.parent(above), "capture") ? (capturedName(above)?.arity ?? null) : null;
}

/** For a module that is not written out: `@target` may have one value, and a variable has any. */
function verdictOnReceiver(receiver: Node, names: FunctionNames): Verdict {
  if (names.facts.isPrivate) return false;
  return moduleThrough(names.code, receiver) === null ? AT_RUN_TIME : names.namesOwner(receiver);
}

/** `module.total(cart)` and `@target.total(cart)`. */
function settleReceivers(file: CodeFile, names: FunctionNames, settle: Settle): void {
  const { name, newName } = names.facts;
  for (const node of file.nodes("remoteCall")) {
    const receiver = node.form.args[0] as Node;
    if (calleeName(node) !== name || file.moduleOf(receiver) !== null) continue;
    const isSpliced = lengthOf(node.args) === null;
    if (!isSpliced && !names.hasArity(arityOf(file, node))) continue;
    const form = update(node.form, { args: [receiver, new Atom(newName)] });
    const verdict = verdictOnReceiver(receiver, names);
    settle(node, verdict === true && isSpliced ? names.ofAnyArity() : verdict, () =>
      file.replace(node, update(node, { form })),
    );
  }
}

/** `Cart.unquote(name)(cart)`, `unquote(name)(cart)` and `apply(Cart, name, [cart])`. */
function settleNames(file: CodeFile, names: FunctionNames, settle: Settle): void {
  const mayFit = (arity: number | null): boolean => arity === null || names.hasArity(arity);
  for (const node of file.nodes("nestedCall")) {
    const { form } = node;
    const { role } = file.site(node);
    const length = lengthOf(node.args);
    if (calleeName(form) !== "unquote" || role === Role.Head) continue;
    if (!mayFit(length === null ? null : length + (role === Role.PipeStep ? 1 : 0))) continue;
    const isOwners = is(form, "remoteCall")
      ? names.namesOwner(form.form.args[0])
      : names.isInOwner(node) && file.text.includes(`:${names.facts.name}`);
    settle(node, isOwners && COMPUTED_NAME);
  }
  for (const candidate of file.callCandidates("apply")) {
    const { node, args, name } = file.callAt(candidate) ?? {};
    if (!node || name !== "apply") continue;
    if (args?.length !== 3 || atomName(args[1]) !== null || !mayFit(lengthOf(args[2]))) continue;
    settle(node, names.namesOwner(args[0]) && COMPUTED_NAME);
  }
}

/** A `defdelegate` with `to: @target`, or with a name that is unquoted. Tells if it is redirected. */
function settleDelegate(
  file: CodeFile,
  node: CallNode,
  names: FunctionNames,
  settle: Settle,
): boolean {
  const { name, newName } = names.facts;
  const [to, as, definition] = [optionOf(node, "to"), optionOf(node, "as"), definitionAt(node)];
  const called = as ? atomName(as) : (definition?.name ?? null);
  if (!to || (definition && !names.hasArity(definition.arities.at(-1)))) return false;
  if (called === null || !definition) {
    const mayBeIt = called === null || called === name;
    settle(node, mayBeIt && names.namesOwner(to) && COMPUTED_NAME);
    return false;
  }
  if (called !== name || file.moduleOf(to) !== null) return false;
  const verdict = verdictOnReceiver(to, names);
  const isRenamedToo = definition.name === name && names.isInOwner(node);
  settle(as ?? definition.head, verdict, () => {
    if (as) file.replace(as, build.atom(newName));
    else if (!isRenamedToo) addOptions(file, node.args, 1, { as: build.atom(newName) });
  });
  return verdict === true;
}

/** A cache or a proxy passes `__ENV__.function` on, to call its namesake in another module. */
function settleOwnNames(file: CodeFile, names: FunctionNames, settle: Settle): void {
  const { name, module } = names.facts;
  if (!file.text.includes("__ENV__.function")) return;
  for (const { node, head, arities } of file.definitions().filter((each) => each.name === name)) {
    if (!arities.some((n) => names.hasArity(n)) || !file.textOf(node).includes("__ENV__.function"))
      continue;
    if (names.isInOwner(node))
      file.report(head, "this passes on its own name, as `__ENV__.function`");
    else
      settle(
        head,
        file.text.includes(lastSegment(module)) && "its name is passed on as `__ENV__.function`",
      );
  }
}

/** Gives the delegates that now lead to the new name. */
export function settleComputedCalls(file: CodeFile, names: FunctionNames, settle: Settle): Node[] {
  settleReceivers(file, names, settle);
  settleNames(file, names, settle);
  settleOwnNames(file, names, settle);
  return callsOf(file, "defdelegate").filter((node) => settleDelegate(file, node, names, settle));
}
