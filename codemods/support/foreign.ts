/** Macros that read Elixir's syntax as a language of their own. */
import { type CodeFile, type Node, is } from "exfmt";
import { ancestorsOf, callOf } from "./shapes";

const words = (text: string): ReadonlySet<string> => new Set(text.split(" "));

const MODULES = /^(Ecto\.Query|Ash\.(Expr|Query)|Explorer\.(DataFrame|Query)|Ex2ms)$/;
/** The same libraries' macros as they are imported, mostly by a `use` that cannot be seen into. */
const IMPORTED = words(
  "distinct dynamic expr filter fragment from group_by having join mutate or_having or_where " +
    "order_by select select_merge update where windows defn defnp",
);

function isForeignCall(file: CodeFile, node: Node): boolean {
  const call = is(node, "call") || is(node, "remoteCall") ? callOf(file, node) : null;
  if (!call) return false;
  if (call.module === null) return call.receiver === null && IMPORTED.has(call.name);
  return MODULES.test(call.module) || call.name === "fun2ms";
}

/** Whether `node` is part of an Ecto query or the like. A pin leads back to Elixir. */
export function isInForeignCode(file: CodeFile, node: Node): boolean {
  for (const above of ancestorsOf(file, node)) {
    if (is(above, "unary") && above.form === "^") return false;
    if (isForeignCall(file, above)) return true;
  }
  return false;
}
