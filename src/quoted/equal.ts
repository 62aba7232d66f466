/** Whether two trees are the same code, however each is laid out, spelled or wrapped. */
import { unescapeText } from "./spelling/escapes";
import { type Node, type Quoted, is, isBareList, isNode } from "./node";
import { Atom, Bytes, Float, Pair } from "./values";

const NIL = new Atom("nil");

function resolved(parts: readonly Quoted[], node: Node): readonly Quoted[] {
  if (node.spelling === "") return parts;
  return parts.map((part) => (typeof part === "string" ? unescapeText(part) : part));
}

function codePoints(text: string | Bytes): readonly number[] {
  return text instanceof Bytes ? text.bytes : Array.from(text, (c) => c.codePointAt(0) as number);
}

/**
 * The value that a literal's node stands for, with escapes resolved; and the expression inside
 * parentheses. Anything else comes back as it is.
 */
export function unwrap(quoted: Quoted): Quoted {
  while (is(quoted, "block") && quoted.args.length === 1) quoted = quoted.args[0];
  if (!isNode(quoted)) return quoted;
  switch (quoted.kind) {
    case "string":
      return resolved(quoted.args, quoted)[0];
    case "atom": {
      const name = quoted.spelling === "" ? null : unescapeText(quoted.args[0].name);
      return typeof name === "string" ? new Atom(name) : quoted.args[0];
    }
    case "charlist":
      return codePoints(unescapeText(quoted.args[0].map((c) => String.fromCodePoint(c)).join("")));
    case "integer":
    case "float":
    case "list":
    case "clauses":
      return quoted.args[0];
    case "tuple":
      if (quoted.form === "__block__") return quoted.args[0];
      return quoted.args.length === 2 ? new Pair(quoted.args[0], quoted.args[1]) : quoted;
    case "block":
      return quoted.args.length === 0 ? NIL : quoted;
    default:
      return quoted;
  }
}

function sameLiteral(a: Quoted, b: Quoted): boolean {
  if (a instanceof Atom) return b instanceof Atom && a.name === b.name;
  if (a instanceof Float) return b instanceof Float && Object.is(a.value, b.value);
  if (a instanceof Bytes) return b instanceof Bytes && a.bytes.join() === b.bytes.join();
  const isInteger = (value: Quoted): boolean =>
    typeof value === "number" || typeof value === "bigint";
  return isInteger(a) && isInteger(b) ? String(a) === String(b) : a === b;
}

/** Decides for two expressions, or leaves them to the usual comparison with `undefined`. */
export type Judge = (a: Quoted, b: Quoted) => boolean | undefined;

export function equalBy(first: Quoted, second: Quoted, judge: Judge | null): boolean {
  const pending: Quoted[] = [first, second];
  while (pending.length > 0) {
    const b = unwrap(pending.pop() as Quoted);
    const a = unwrap(pending.pop() as Quoted);
    const verdict = a === b ? true : judge?.(a, b);
    if (verdict === true) continue;
    if (verdict === false) return false;

    if (isNode(a)) {
      if (!isNode(b) || isBareList(a.args) !== isBareList(b.args)) return false;
      pending.push(a.form, b.form);
      if (!isBareList(a.args)) continue;
      const isText = a.kind === "interpolatedString";
      const args = b.args as readonly Quoted[];
      pending.push(isText ? resolved(a.args, a) : a.args, isText ? resolved(args, b) : args);
    } else if (isBareList(a)) {
      if (!isBareList(b) || a.length !== b.length) return false;
      for (let index = 0; index < a.length; index++) pending.push(a[index], b[index]);
    } else if (a instanceof Pair) {
      if (!(b instanceof Pair)) return false;
      pending.push(a.left, b.left, a.right, b.right);
    } else if (!sameLiteral(a, b)) {
      return false;
    }
  }
  return true;
}

/** The value of `-1`, which source can only write as an operator and its operand. */
function negativeNumber(quoted: Quoted): Quoted | undefined {
  const operand = is(quoted, "unary") && quoted.form === "-" ? unwrap(quoted.args[0]) : undefined;
  if (operand instanceof Float) return new Float(-operand.value);
  return typeof operand === "number" || typeof operand === "bigint" ? -operand : undefined;
}

/** The parts of an atom or a charlist with interpolations, whose delimiter is on the call. */
function resolvedParts(quoted: Quoted): readonly Quoted[] | undefined {
  if (is(quoted, "interpolatedAtom")) return resolved(quoted.args[0].args, quoted);
  return is(quoted, "interpolatedCharlist") ? resolved(quoted.args[0], quoted) : undefined;
}

/** A built tree holds values where a parsed one holds their spelling. */
function judgeByValue(a: Quoted, b: Quoted): boolean | undefined {
  if (!isNode(a) || !isNode(b)) {
    const number = negativeNumber(isNode(a) ? a : b);
    if (number === undefined || (typeof number === "number" && number === 0)) return undefined;
    return sameLiteral(number, isNode(a) ? b : a);
  }
  const parts = a.kind === b.kind ? resolvedParts(a) : undefined;
  return parts && equal(parts, resolvedParts(b) as readonly Quoted[]);
}

/** Ignores metadata, a variable's context, and whether literals are wrapped. */
export function equal(a: Quoted, b: Quoted): boolean {
  return equalBy(a, b, judgeByValue);
}
