/** A replacement means Kernel's `apply` or `&&`, even in a module that has one of its own. */
import { nearBinding } from "../../names/bindings";
import { writtenCall } from "../../names/call";
import { FILE_SCOPE, type Scope } from "../../names/scope";
import type { Node } from "../../quoted/node";
import type { MatchedNode } from "./found";

/**
 * Whether a local call or an operator of the replacement is Kernel's, and would not be in `scope`.
 * A name that the pattern has too means what it meant in the matched code.
 */
export function isHiddenKernelName(
  item: Node,
  scope: Scope,
  matched: readonly MatchedNode[],
): boolean {
  const call = writtenCall(item);
  if (!call || call.receiver !== null || call.arity === null) return false;
  const { name, arity } = call;
  const isKernels = (at: Scope): boolean => nearBinding(at, name, arity)?.module === "Kernel";
  const isInPattern = ({ pattern }: MatchedNode): boolean => {
    const other = writtenCall(pattern);
    return other?.receiver === null && other.name === name;
  };
  return isKernels(FILE_SCOPE) && !isKernels(scope) && !matched.some(isInPattern);
}
