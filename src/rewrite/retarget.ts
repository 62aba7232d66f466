/** Builds calls that fit where they stand: piped if they were, and with the names in scope there. */
import * as build from "../quoted/building/builders";
import { node, update } from "../quoted/building/construct";
import { Flag, type Node, type Quoted } from "../quoted/node";
import { rebuild } from "../quoted/walking/rebuild";
import { Atom, Pair } from "../quoted/values";
import type { ImportNeed } from "./changes";
import { nearBinding } from "../names/bindings";
import type { Call } from "../names/call";
import { definitionAt } from "../names/definitions";
import { type Scope, admits, shortestName } from "../names/scope";
import { findOption, listElements } from "../names/shapes";
import { isOperator } from "../quoted/guards";

export interface Callee {
  readonly module: string;
  readonly name: string;
}

/** A tree for a module's name, by an alias if there is one. */
export function moduleTree(module: string, scope: Scope): Node {
  const name = shortestName(module, scope);
  return name.startsWith(":") ? build.atom(name.slice(1)) : build.alias(name);
}

export function newCall({ module, name }: Callee, args: readonly Quoted[], scope: Scope): Node {
  const isLocal = nearBinding(scope, name, args.length)?.module === module;
  return isLocal
    ? node(name, { closing: {} }, args)
    : build.remoteCall(moduleTree(module, scope), name, args);
}

/** The module to write for `callee` in the place of `call`, or `null` if the name will do alone. */
function receiverFor(
  call: Call,
  { module, name }: Callee,
  arity: number,
  needs: ImportNeed[],
): Quoted | null {
  const { scope } = call.site;
  const staysInModule = call.reaches(module);
  if (call.receiver !== null && staysInModule) return call.receiver;
  const qualified = moduleTree(module, scope);
  if (call.spelling === "apply" || call.spelling === "delegate") return qualified;

  const near = nearBinding(scope, name, arity);
  if (near) return near.module === module ? null : qualified;
  if (!staysInModule) return qualified;
  const via = scope.imports.find((each) => each.module === module);
  if (!via) return null;
  const signature = `${name}/${arity}`;
  if (via.only && via.node?.form === "import") needs.push({ via, signature });
  else if (!admits(via, signature)) return qualified;
  return null;
}

/** A copy of a call's node, so that what does not change keeps its text. */
function withCallee(
  old: Node,
  receiver: Quoted | null,
  name: string,
  args: readonly Quoted[],
): Node {
  const dotArgs = [receiver as Quoted, new Atom(name)];
  let form: Quoted = name;
  if (receiver !== null)
    form = old.kind === "remoteCall" ? update(old.form, { args: dotArgs }) : node(".", {}, dotArgs);
  const isBare = old.kind === "variable" || (old.flags & Flag.NoParens) !== 0;
  if (!isBare) return update(old, { form, args });
  if (args.length > 0) return node(form, { closing: {} }, args);
  const meta = receiver === null ? {} : { no_parens: true };
  return update(old, { form, meta, args: receiver === null ? null : [] });
}

function swapped(tree: Quoted, swaps: readonly (readonly [Quoted, Quoted])[]): Quoted {
  const replacements = new Map(swaps);
  return rebuild(tree, null, (item) => replacements.get(item) ?? item);
}

function retargetDelegate(call: Call, receiver: Quoted, name: string): Quoted {
  const args = (call.node.args as readonly Quoted[]).slice(1);
  const [to, as] = [findOption(args, "to") as Pair, findOption(args, "as")];
  const entries = args.map(listElements).find((each) => each?.includes(to)) as readonly Quoted[];
  const kept = entries.filter((entry) => entry !== as || name !== definitionAt(call.node)?.name);
  const options = kept.map((entry) => {
    if (entry === to) return new Pair(to.left, receiver);
    return entry === as ? new Pair(as.left, build.atom(name)) : entry;
  });
  if (!as && name !== call.name) options.push(new Pair(new Atom("as"), build.atom(name)));
  return swapped(call.node, [[entries, options]]);
}

function isPipedInto(pipeline: Quoted, value: Quoted): boolean {
  for (; isOperator(pipeline, "|>"); pipeline = pipeline.args[0]) {
    if (pipeline.args[0] === value) return true;
  }
  return false;
}

/** Whether `retargeted` can give `call` other arguments. */
function takesOtherArguments({ spelling, args }: Call): boolean {
  return args !== null || spelling === "capture";
}

/** `call` as a call of `callee`, with `args` if they are given. Adds to `needs` what it must import. */
export function retargeted(
  call: Call,
  callee: Callee,
  given: readonly Quoted[] | undefined,
  needs: ImportNeed[],
): Quoted {
  const { node: whole, spelling } = call;
  const { name } = callee;
  if (given && !takesOtherArguments(call))
    throw new TypeError(`This ${spelling} has no arguments to change.`);
  const args = given ?? call.args ?? [];
  const receiver = receiverFor(call, callee, given?.length ?? call.arity ?? 0, needs);
  const fresh = (): Node =>
    node(
      receiver === null ? name : node(".", {}, [receiver, new Atom(name)]),
      { closing: {} },
      args,
    );

  switch (spelling) {
    case "plain":
    case "component":
      return withCallee(call.callee, receiver, name, args);
    case "operator":
      return fresh();
    case "piped": {
      if (!isPipedInto(whole, args[0]) && !isOperator(args[0], "|>")) return fresh();
      return update(whole, {
        args: [args[0], withCallee(call.callee, receiver, name, args.slice(1))],
      });
    }
    case "capture":
      if (given) return node("&", {}, [fresh()]);
      return swapped(whole, [[call.callee, withCallee(call.callee, receiver, name, [])]]);
    case "delegate":
      return retargetDelegate(call, receiver as Quoted, name);
    case "apply": {
      const swaps: [Quoted, Quoted][] = [[call.receiver as Quoted, receiver as Quoted]];
      if (name !== call.name) swaps.push([call.callee, build.atom(name)]);
      if (given && call.args) swaps.push([call.args, given]);
      return swapped(whole, swaps);
    }
  }
}
