import { type Call, type CodeFile, type Node, type Quoted, isOperator } from "exfmt";
import { build, defineCodemod, is, mayHaveEffects } from "exfmt";
import { nodesIn, receivingCall, standalone } from "./support/shapes";

/** Whether nothing takes the value of `node`: it is a statement, and not the last. */
function isUnused(file: CodeFile, node: Node): boolean {
  const above = file.parent(node);
  return is(above, "block") && above.args.at(-1) !== node;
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

function removeCapture(file: CodeFile, call: Call): void {
  const { call: outer, position } = receivingCall(file, call.node) ?? {};
  if (outer?.args && outer.name === "tap" && outer.reaches("Kernel") && position === 1)
    reduceTo(file, outer, outer.args[0]);
  else file.replace(call, build.capture(build.capture(1)));
}

function remove(file: CodeFile, call: Call): void {
  const { args, arity, spelling, node } = call;
  if (spelling === "capture" && arity === 1) return removeCapture(file, call);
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
  description: "Takes out `dbg` and IO.inspect",
  reason:
    "The value stays, and so do its side effects. A statement goes altogether only if it does " +
    "nothing else. A call whose options may have side effects is reported.",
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
  ],
  run(file) {
    for (const call of [...file.calls("IO.inspect"), ...file.calls("Kernel.dbg")])
      remove(file, call);
  },
});
