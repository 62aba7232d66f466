/** Whether code that is pasted into a place as text needs parentheses to stay in one piece. */
import { outerStart } from "../../quoted/positions/extent";
import { Flag, type Node, type Quoted, is, isBareList, isNode } from "../../quoted/node";
import { CAPTURE_PRECEDENCE, PREFIX_PRECEDENCE, binaryOperator } from "../../quoted/operators";
import { Pair } from "../../quoted/values";
import { isOperator } from "../../quoted/guards";

/** Where something stands: its parent, its index as `childrenOf` counts, and the parent's slot. */
export interface Slot {
  readonly parent: Quoted;
  readonly index: number;
  readonly outer: Slot | null;
}

export const CALLS = new Set(["call", "remoteCall", "anonymousCall", "nestedCall"]);
const OPERATORS = new Set(["binary", "unary", "capture", "attribute", "steppedRange", "guard"]);
const RANGE_STEP = binaryOperator("//").precedence;

const isCall = (quoted: Quoted): quoted is Node => isNode(quoted) && CALLS.has(quoted.kind);
const hasBlock = (call: Node): boolean => (call.flags & Flag.DoEnd) !== 0;

function hasLooseArguments(call: Node): boolean {
  return (
    (call.flags & Flag.Closing) === 0 &&
    (call.args as readonly Quoted[]).length > (hasBlock(call) ? 1 : 0)
  );
}

/** Whether a statement, or several, can stand there. */
export function isBody(slot: Slot | null): boolean {
  if (slot === null || is(slot.parent, "block")) return true;
  const { parent, index, outer } = slot;
  if (is(parent, "clause")) return index === 1;
  const call = outer?.outer?.parent;
  const isSection =
    parent instanceof Pair &&
    isNode(call) &&
    hasBlock(call) &&
    (call.args as Quoted[]).at(-1) === outer?.parent;
  return isSection || (isNode(parent) && parent.meta.from_interpolation === true);
}

/** Whether a `do` there would be taken by a call further out, or not be allowed. */
function isAmongLooseArguments(slot: Slot | null): boolean {
  for (; slot !== null && !isBody(slot); slot = slot.outer) {
    const { parent } = slot;
    if (!isNode(parent)) continue;
    if (parent.kind === "clause") return true;
    if (!OPERATORS.has(parent.kind)) return isCall(parent) && hasLooseArguments(parent);
  }
  return false;
}

interface Edges {
  /** Has a `do` block outside all brackets. */
  block: boolean;
  /** Has something that takes in all that follows it: `f a`, `a when b: c`, `...` or a capture. */
  openEnded: boolean;
}

function edgesOf(root: Node): Edges {
  const edges = { block: false, openEnded: false };
  const pending: Quoted[] = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (isBareList(next) || is(next, "nullary")) edges.openEnded = true;
    if (!isNode(next) || (next !== root && next.source !== null && outerStart(next) < next.start))
      continue;
    if (OPERATORS.has(next.kind)) pending.push(...(next.args as readonly Quoted[]));
    if (next.kind === "capture" && next !== root) edges.openEnded = true;
    if (!isCall(next)) continue;
    if (hasBlock(next)) edges.block = true;
    else if (hasLooseArguments(next)) edges.openEnded = true;
  }
  return edges;
}

/** How tightly the outermost operator holds; infinite if there is none. */
function precedenceOf(node: Node): number {
  switch (node.kind) {
    case "binary":
      return binaryOperator(node.form).precedence;
    case "steppedRange":
      return RANGE_STEP;
    case "capture":
      return CAPTURE_PRECEDENCE;
    case "unary":
      if (node.form === "not" && isOperator(node.args[0], "in"))
        return binaryOperator("in").precedence;
      return node.form === "..." ? CAPTURE_PRECEDENCE : PREFIX_PRECEDENCE;
    default:
      return Infinity;
  }
}

function asOperand(child: Node, operator: string, isRight: boolean, slot: Slot): boolean {
  const { precedence, rightAssociative } = binaryOperator(operator);
  const own = precedenceOf(child);
  if (operator === "in" && !isRight && own === PREFIX_PRECEDENCE)
    return child.form === "not" || child.form === "!";
  // `x = &f/1` is safe while nothing comes after it.
  if (child.kind === "capture")
    return !isRight || operator !== "=" || is(slot.outer?.parent, "binary");
  return own < precedence || (own === precedence && rightAssociative !== isRight);
}

/** `child` is normalized, and `slot` is in a normalized tree. */
export function needsParens(child: Node, slot: Slot | null): boolean {
  if (slot === null || isBody(slot)) return false;
  if (child.kind === "block") return child.args.length > 1 && (child.flags & Flag.Closing) === 0;
  const { parent, index } = slot;
  const { block, openEnded } = edgesOf(child);
  const precedence = precedenceOf(child);
  if (block && isAmongLooseArguments(slot)) return true;
  if (!isNode(parent)) {
    const isMapKey = parent instanceof Pair && index === 0 && precedence <= CAPTURE_PRECEDENCE;
    return openEnded || (isMapKey && !is(slot.outer?.parent, "tuple"));
  }

  const isLoose = block || openEnded;
  switch (parent.kind) {
    case "binary":
      return (
        openEnded ||
        (block && precedence === PREFIX_PRECEDENCE) ||
        asOperand(child, parent.form, index === 1, slot)
      );
    case "steppedRange":
      return isLoose || precedence <= binaryOperator("..").precedence;
    case "unary":
      return (
        isLoose ||
        precedence < PREFIX_PRECEDENCE ||
        (precedence === PREFIX_PRECEDENCE && parent.form !== "!" && parent.form !== "not")
      );
    case "capture":
      return (
        openEnded ||
        precedence <= CAPTURE_PRECEDENCE ||
        child.kind === "integer" ||
        child.kind === "captureArgument"
      );
    case "access":
      return index === 1 ? isLoose || precedence !== Infinity : openEnded;
    case "dot":
    case "alias":
    case "struct":
    case "attribute":
      return (
        isLoose || (precedence !== Infinity && !(parent.kind === "struct" && child.form === "^"))
      );
    default:
      return openEnded && !(isCall(parent) && (parent.args as readonly Quoted[]).length === 1);
  }
}
