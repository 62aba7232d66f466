/** Names the shape of a `{form, meta, args}` triple. */
import type { Meta } from "./meta";
import { type DotNode, type Kind, type Quoted, is, isBareList, isNode } from "./node";
import { BINARY_OPERATORS, UNARY_OPERATORS } from "./operators";
import { Atom, Float, Pair } from "./values";

/** Whether `quoted` is the bare atom `name`. */
export function isBareAtom(quoted: Quoted | undefined, name: string): quoted is Atom {
  return quoted instanceof Atom && quoted.name === name;
}

function isDotOf({ args }: DotNode, module: string, name: string): boolean {
  return isBareAtom(args[0], module) && isBareAtom(args[1], name);
}

/** The code of a charlist's `#{code}`, which is `Kernel.to_string(code)` in the tree. */
export function charlistInterpolation(part: Quoted): Quoted | undefined {
  if (!is(part, "remoteCall") || part.args.length !== 1) return undefined;
  return isDotOf(part.form, "Elixir.Kernel", "to_string") ? part.args[0] : undefined;
}

/** The code of a string's `#{code}`, which is `Kernel.to_string(code)::binary` in the tree. */
export function stringInterpolation(part: Quoted): Quoted | undefined {
  if (!is(part, "binary") || part.form !== "::") return undefined;
  const [value, type] = part.args;
  return isNode(type) && type.form === "binary" ? charlistInterpolation(value) : undefined;
}

function areParts(parts: readonly Quoted[], code: (part: Quoted) => Quoted | undefined): boolean {
  return parts.every((part) => typeof part === "string" || code(part) !== undefined);
}

/** The kind of the node that wraps a bare value. */
export function literalKind(value: Exclude<Quoted, { kind: string }>, delimiter?: string): Kind {
  if (value instanceof Atom) return "atom";
  if (typeof value === "number" || typeof value === "bigint") return "integer";
  if (value instanceof Float) return "float";
  if (value instanceof Pair) return "tuple";
  if (!isBareList(value)) return "string";
  if (delimiter?.startsWith("'")) return "charlist";
  return is(value[0], "clause") ? "clauses" : "list";
}

function dotCallKind(dot: DotNode, args: readonly Quoted[]): Kind {
  const [first, second] = args;
  if (dot.args.length === 1) return "anonymousCall";
  if (isBareAtom(dot.args[1], "{}")) return "multiAlias";
  if (args.length === 2 && isDotOf(dot, "Elixir.Access", "get")) return "access";
  if (args.length === 1 && isDotOf(dot, "Elixir.List", "to_charlist")) {
    if (isBareList(first) && areParts(first, charlistInterpolation)) return "interpolatedCharlist";
  }
  if (args.length === 2 && isDotOf(dot, "erlang", "binary_to_atom")) {
    if (is(first, "interpolatedString") && isBareAtom(second, "utf8")) return "interpolatedAtom";
  }
  return dot.args[1] instanceof Atom ? "remoteCall" : "nestedCall";
}

function specialFormKind(form: string, meta: Meta, args: readonly Quoted[]): Kind | undefined {
  const [first, second] = args;
  const arity = args.length;
  switch (form) {
    case "__block__":
      return arity === 1 && !isNode(first) ? literalKind(first, meta.delimiter) : "block";
    case "__aliases__":
      return arity > 0 ? "alias" : undefined;
    case "{}":
      return "tuple";
    case "%{}":
      return "map";
    case "%":
      return arity === 2 && is(second, "map") ? "struct" : undefined;
    case "<<>>":
      return arity > 0 && areParts(args, stringInterpolation) ? "interpolatedString" : "bitstring";
    case ".":
      return arity === 1 || arity === 2 ? "dot" : undefined;
    case "fn":
      return arity > 0 && args.every((clause) => is(clause, "clause")) ? "fn" : undefined;
    case "->":
      return arity === 2 && isBareList(first) ? "clause" : undefined;
    case "when":
      return arity > 0 && arity !== 2 ? "guard" : undefined;
    case "@":
      return arity === 1 ? "attribute" : undefined;
    case "&":
      if (arity !== 1) return undefined;
      return typeof first === "number" ? "captureArgument" : "capture";
    case "..":
    case "...":
      return arity === 0 ? "nullary" : undefined;
    case "..//":
      return arity === 3 ? "steppedRange" : undefined;
  }
  const isSigil =
    form.startsWith("sigil_") &&
    arity === 2 &&
    is(first, "interpolatedString") &&
    isBareList(second) &&
    second.every((code) => typeof code === "number");
  return isSigil ? "sigil" : undefined;
}

export function classify(form: Quoted, meta: Meta, args: readonly Quoted[] | Atom | null): Kind {
  if (!isBareList(args)) return "variable";
  if (typeof form !== "string") return is(form, "dot") ? dotCallKind(form, args) : "nestedCall";
  const special = specialFormKind(form, meta, args);
  if (special) return special;
  if (args.length === 1 && UNARY_OPERATORS.has(form)) return "unary";
  return args.length === 2 && BINARY_OPERATORS.has(form) ? "binary" : "call";
}
