/** How patterns see calls and keyword lists, with no regard to their spelling. */
import { writtenCall } from "../../names/call";
import { isDefinition } from "../../names/definitions";
import { FILE_SCOPE, resolveModule } from "../../names/scope";
import { equalBy } from "../../quoted/equal";
import { isOperator } from "../../quoted/guards";
import { type Node, type Quoted, is, isBareList, isNode } from "../../quoted/node";
import { Pair } from "../../quoted/values";
import { holeAt } from "./holes";

/** A pattern's call, with a piped value as its first argument. */
export interface CallShape {
  readonly receiver: Quoted | null;
  /** Set if the receiver is a module's name, which a pattern always gives in full. */
  readonly module: string | null;
  /** It may be a hole, as in `"$level"`. */
  readonly name: string;
  readonly args: readonly Quoted[];
}

export function callShape(quoted: Quoted): CallShape | null {
  if (!isNode(quoted) || (isOperator(quoted, "|>") && holeAt(quoted.args[1]))) return null;
  const written = writtenCall(quoted);
  if (!written?.args || written.spelling === "operator") return null;
  const { receiver, name, args } = written;
  return { receiver, module: resolveModule(receiver ?? undefined, FILE_SCOPE), name, args };
}

/** The call itself, or the last step of a pipe. */
export const stepOf = (call: Node): Node =>
  isOperator(call, "|>") ? (call.args[1] as Node) : call;

/** Whether two pieces of pattern are the same but for their piping. `onCalls` gets each pair of calls. */
export function samePattern(
  first: Quoted,
  second: Quoted,
  onCalls?: (a: Node, b: Node) => void,
): boolean {
  return equalBy(first, second, (a, b) => {
    const [x, y] = [callShape(a), callShape(b)];
    if (!x || !y) return undefined;
    onCalls?.(a as Node, b as Node);
    return (
      x.name === y.name &&
      samePattern(x.receiver ?? [], y.receiver ?? [], onCalls) &&
      samePattern(x.args, y.args, onCalls)
    );
  });
}

export function statementsOf(body: Quoted): readonly Quoted[] {
  if (is(body, "block") && body.args.length !== 1) return body.args;
  return isBareList(body) && is(body[0], "clause") ? body : [body];
}

/** Whether a list is of keywords with one `$$$` hole among them, and so matches in any order. */
export function isOpenKeywords(patterns: readonly Quoted[]): boolean {
  const given = patterns.filter((each) => !holeAt(each)?.isMany);
  return (
    given.length > 0 &&
    given.length === patterns.length - 1 &&
    given.every((each) => each instanceof Pair)
  );
}

/** Whether a pattern is `def name(...)` or its kin, with no guard and no body. */
export function isBareHead(pattern: Quoted): boolean {
  if (!is(pattern, "call") || pattern.args.length !== 1 || !isDefinition(pattern)) return false;
  return !isOperator(pattern.args[0], "when") && !holeAt(pattern.args[0])?.isMany;
}

export function withoutParens(quoted: Quoted): Quoted {
  return is(quoted, "block") && quoted.args.length === 1 ? withoutParens(quoted.args[0]) : quoted;
}

export function elements(tuple: Extract<Node, { kind: "tuple" }>): readonly Quoted[] {
  return tuple.form === "{}" ? tuple.args : [tuple.args[0].left, tuple.args[0].right];
}
