import { type Call, type CodeFile, type Node, type Quoted, isOperator } from "exfmt";
import { build, childrenOf, defineCodemod, is, isNode, mayHaveEffects } from "exfmt";
import { ancestorsOf, contains, nodesIn, standalone } from "./support/shapes";

/** Whether nothing takes the value of `node`: it is a statement, and not the last. */
function isUnused(file: CodeFile, node: Node): boolean {
  const above = file.parent(node);
  if (!is(above, "block") || above.args.at(-1) === node) return false;
  // A template shows the value of each of its statements.
  return !file.isTemplate && ancestorsOf(file, node).at(-1) === file.tree;
}

/** Whether there is nothing to lose by not running `code`. A label is often made with `inspect`. */
function isInert(file: CodeFile, code: Quoted): boolean {
  if (!mayHaveEffects(code)) return true;
  return nodesIn(code).every((node) => {
    if (!mayHaveEffects(node) || /^(interpolated\w+|list|tuple|map)$/.test(node.kind)) return true;
    if (isOperator(node, "::") || node.meta.from_interpolation) return true;
    const call = file.callAt(node);
    return call?.module === "Kernel" && /^(inspect|to_string|binding|self|<>)$/.test(call.name);
  });
}

/** Leaves `value` where `call` was, or nothing if nobody would miss it. */
function reduceTo(file: CodeFile, call: Call, value: Quoted): void {
  if (isUnused(file, call.node) && isInert(file, value)) file.remove(call);
  else file.replace(call, standalone(value));
}

const isDebug = (call: Call): boolean =>
  (call.name === "inspect" && call.reaches("IO")) ||
  (call.name === "dbg" && call.reaches("Kernel"));

/** These only run the code that they are given. */
const RUNNERS = /^(?:Enum\.(?:each|map)|Kernel\.(?:if|unless|tap|then)|Kernel\.SpecialForms\.for)$/;

/** Whether running `code`, or calling it if it is a function, does nothing but print. */
function onlyPrints(file: CodeFile, code: Quoted): boolean {
  const all = (parts: readonly Quoted[]): boolean => parts.every((part) => onlyPrints(file, part));
  if (!isNode(code)) return all(childrenOf(code));
  const call = file.callAt(code);
  if (call && isDebug(call)) return all(call.args ?? []);
  if (call?.args && RUNNERS.test(`${call.module}.${call.name}`)) {
    const takesFunction = !/^(?:if|unless|for)$/.test(call.name);
    const isWritten = is(call.args[1], "fn") || is(call.args[1], "capture");
    return (isWritten || !takesFunction) && all(call.args);
  }
  if (call?.spelling === "capture") return false;
  const isWrapper = /^(?:fn|clause|capture|block)$/.test(code.kind) || code.form === "<-";
  return isWrapper ? all(childrenOf(code)) : isInert(file, code);
}

/** Takes out the most code around `call` that would be of no use without it, if there is any. */
function removeSurroundings(file: CodeFile, call: Call): boolean {
  const runners = ancestorsOf(file, call.node).flatMap((above) => {
    const outer = file.callAt(above);
    return outer?.args && RUNNERS.test(`${outer.module}.${outer.name}`) ? [outer] : [];
  });
  for (const outer of runners.toReversed()) {
    const [subject, callback] = outer.args ?? [];
    const isIdle = onlyPrints(file, outer.node);
    const isInCallback = isNode(callback) && contains(callback, call.node);
    if (isIdle && isUnused(file, outer.node)) file.remove(outer);
    else if (isIdle && outer.name === "each") file.replace(outer, build.atom("ok"));
    else if (outer.name === "tap" && isInCallback && onlyPrints(file, callback))
      reduceTo(file, outer, subject);
    else continue;
    return true;
  }
  return false;
}

function remove(file: CodeFile, call: Call): void {
  const { args, arity, spelling, node } = call;
  if (file.context(node).inQuote)
    return file.report(call, "this is quoted code, where the call may be the very point");
  if (removeSurroundings(file, call)) return;
  if (spelling === "capture" && arity === 1)
    return file.replace(call, build.capture(build.capture(1)));
  if (!args) return file.report(call, "its arguments are not written here");
  if (args.length === 0) {
    return isUnused(file, node) ? file.remove(call) : file.report(call, "its value may be used");
  }
  // IO.inspect/3 takes a device first.
  const position = args.length === 3 ? 1 : 0;
  const dropped = args.filter((_, index) => index !== position);
  if (!dropped.every((argument) => isInert(file, argument)))
    file.report(call, "its options may have side effects");
  else if (
    nodesIn(dropped, ({ kind }) => kind === "capture").some(
      ({ kind }) => kind === "captureArgument",
    )
  )
    file.report(call, "its options use an argument of the capture around it");
  else reduceTo(file, call, args[position]);
}

export default defineCodemod({
  name: "remove-debug",
  category: "Common mistakes",
  description: "Takes out `dbg` and IO.inspect",
  reason:
    "The value stays, and so do its side effects. A statement goes altogether only if it does " +
    "nothing else, as an Enum.each, a `for` or an `if` that only prints does. Quoted code, and a " +
    "call whose options may have side effects, are reported.",
  safety: "review",
  caution: "An IO.inspect may have been meant as output, and a variable may now be unused.",
  words: ["dbg", "inspect"],
  examples: [
    {
      before: 'cart\n|> IO.inspect(label: "cart")\n|> total()\n|> dbg()\n',
      after: "cart\n|> total()\n",
    },
    {
      before: "IO.inspect(cart)\ndbg(charge(cart))\nIO.inspect(receipt)\n",
      after: "charge(cart)\nreceipt\n",
    },
    { before: "Enum.each(items, &IO.inspect/1)\ntotal(items)\n", after: "total(items)\n" },
  ],
  run(file) {
    for (const call of [...file.calls("IO.inspect"), ...file.calls("Kernel.dbg")])
      remove(file, call);
  },
});
