/** Reads pipelines, and turns calls into steps and steps into calls. */
import { type BinaryNode, type CodeFile, type Node, type Quoted, build, is } from "exfmt";
import type { AnonymousCallNode, CallNode, RemoteCallNode } from "exfmt";
import { isBareList, isCall, isNode, isOperator, node, update } from "exfmt";
import { standalone } from "../../../support/shapes";
import { hasBlock } from "../../support/blocks";
import { calledName, nodesNamed } from "../../support/find";
import type { Fix } from "../../support/fix";

type AnyCall = CallNode | RemoteCallNode | AnonymousCallNode;

/** This mark keeps a "no" from a guard from ruling out every call. */
type Matched = { readonly isMatched: true };

/** Every `|>` that is written in the file. */
export function pipes(file: CodeFile): readonly BinaryNode[] {
  return nodesNamed(file, "|>") as BinaryNode[];
}

/** Whether this `|>` is Kernel's and is run, unlike one in the head of `defmacro a |> b`. */
export function isRealPipe(file: CodeFile, pipe: BinaryNode): boolean {
  const { inPattern, inTypespec } = file.context(pipe);
  const above = file.parent(pipe);
  const isHead = is(above, "call") && above.form.startsWith("def") && above.args[0] === pipe;
  return !inPattern && !inTypespec && !isHead && file.providerOf(pipe, "|>", 2) === "Kernel";
}

/** The whole pipeline that `start` is the start of, or `start` if nothing is piped from it. */
export function pipelineFrom(file: CodeFile, start: Node): Node {
  const above = file.parent(start);
  return isOperator(above, "|>") && above.args[0] === start ? pipelineFrom(file, above) : start;
}

/** Whether `quoted` is a local, remote or anonymous call. */
export function isAnyCall(quoted: Quoted): quoted is AnyCall {
  return is(quoted, "call") || is(quoted, "remoteCall") || is(quoted, "anonymousCall");
}

/** Whether a pipeline starts with a call that has arguments, rather than with a value. */
export function startsWithCall(start: Quoted): start is AnyCall & Matched {
  if (!isAnyCall(start) || start.args.length === 0) return false;
  return !isCall(start, "unquote") && !calledName(start)?.startsWith("sigil_");
}

/** Whether a call's first argument can be piped into it, and still reads as a value. */
export function takesPipedValue(call: Quoted): call is AnyCall & Matched {
  if (!startsWithCall(call) || hasBlock(call)) return false;
  const isQuery = calledName(call) === "from";
  return !isQuery && ![call, call.args[0]].some((each) => isCall(each, "unquote_splicing"));
}

/** `f(a, b)` as `a |> f(b)`. */
export function piped(call: AnyCall, first = call.args[0]): Node {
  const step = node(call.form, { closing: {} }, call.args.slice(1));
  return build.binary("|>", standalone(first), step);
}

/** `fix`, unless it respells `value` for a macro that reads its tree. */
export function unlessReadAsTree(file: CodeFile, value: Quoted, fix: Fix): Fix {
  const macro = isNode(value) ? file.foreignMacroAt(value) : null;
  return macro === null ? fix : `it is given to ${macro}, which reads its tree`;
}

/** Turns `f(a, b) |> g()` into `a |> f(b) |> g()`. */
export function earlierStartFix(file: CodeFile, pipe: BinaryNode, start: AnyCall): Fix {
  const longer = update(pipe, { args: [piped(start), pipe.args[1]] });
  return unlessReadAsTree(file, start, () => file.replace(pipe, longer));
}

/** Whether a step is a call that a first argument can be written into. */
export function takesFirstArgument(step: Quoted): step is Node {
  return is(step, "variable") || (isAnyCall(step) && !isCall(step, "unquote"));
}

/** `a |> f(b)` as `f(a, b)`. */
export function unpiped(first: Quoted, step: Node): Node {
  const rest = isBareList(step.args) ? step.args : [];
  const parens = step.meta.do && !step.meta.closing ? {} : { closing: {} };
  const meta = step.meta.do ? { ...parens, do: {}, end: {} } : parens;
  return node(step.form, meta, [first, ...rest]);
}
