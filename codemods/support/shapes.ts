/** Questions about code that several codemods ask. */
import { type Call, type CallNode, type CodeFile, type Node, type Quoted } from "exfmt";
import {
  Atom,
  Pair,
  build,
  is,
  isBareList,
  isNode,
  isOperator,
  keywordify,
  updateMeta,
  variablesOf,
} from "exfmt";

/** The value of `3` or `-3`. */
export function integerOf(quoted: Quoted | undefined): number | null {
  if (is(quoted, "integer")) return Number(quoted.args[0]);
  const isSigned = is(quoted, "unary") && (quoted.form === "-" || quoted.form === "+");
  if (!isSigned || !is(quoted.args[0], "integer")) return null;
  return Number(quoted.args[0].args[0]) * (quoted.form === "-" ? -1 : 1);
}

/** The name of a variable, which `__MODULE__` and its kin only look like. */
export function variableName(quoted: Quoted | undefined): string | null {
  return is(quoted, "variable") && !/^__[A-Z]+__$/.test(quoted.form) ? quoted.form : null;
}

/** The nodes of `tree`, itself included, but not those below a node for which `skips` holds. */
export function nodesIn(tree: Quoted, skips?: (node: Node) => boolean): Node[] {
  const found: Node[] = [];
  const pending = [tree];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (isNode(next)) {
      found.push(next);
      if (skips?.(next)) continue;
      if (isBareList(next.args)) pending.push(next.args);
      if (typeof next.form !== "string") pending.push(next.form);
    } else if (isBareList(next)) {
      for (let index = next.length - 1; index >= 0; index--) pending.push(next[index]);
    } else if (next instanceof Pair) {
      pending.push(next.right, next.left);
    }
  }
  return found;
}

export function mentions(tree: Quoted, name: string): boolean {
  return nodesIn(tree).some((node) => variableName(node) === name);
}

/** `base`, or `base` and a number, whichever is first to be no variable in `trees`. */
export function unusedName(base: string, trees: readonly Quoted[]): string {
  let name = base;
  for (let number = 2; mentions(trees, name); number++) name = `${base}${number}`;
  return name;
}

/** Whether `code` may bind a variable for what comes after it, as `user = find(id)` does. */
export function bindsVariables(code: Quoted): boolean {
  return variablesOf(code).binds.size > 0;
}

export function statementsOf(body: Quoted): readonly Quoted[] {
  return is(body, "block") ? body.args : [body];
}

/** What stands under `do`, `else` or another key in a call's last argument. */
export function section(args: readonly Quoted[], key: string): Quoted | undefined {
  return keywordify(args.at(-1) ?? new Atom("nil"))?.find(([name]) => name === key)?.[1];
}

export function ancestorsOf(file: CodeFile, node: Node): Node[] {
  const found: Node[] = [];
  for (let above = file.parent(node); above; above = file.parent(above)) found.push(above);
  return found;
}

/** The `try` or the definition in one of whose `rescue` or `catch` clauses `node` stands. */
export function rescuerOf(file: CodeFile, node: Node): CallNode | undefined {
  const ancestors = ancestorsOf(file, node);
  return ancestors.find((above, index): above is CallNode => {
    const handlers = is(above, "call")
      ? ["rescue", "catch"].map((key) => section(above.args, key))
      : [];
    return handlers.some(
      (clauses) => isBareList(clauses) && clauses.includes(ancestors[index - 1]),
    );
  });
}

export function contains(outer: Node, inner: Node): boolean {
  const [around, inside] = [outer.range, inner.range];
  if (!around || !inside) return false;
  return around.start.offset <= inside.start.offset && inside.end.offset <= around.end.offset;
}

/** The call that `callee` is, or is the last step of. */
export function callOf(file: CodeFile, callee: Node): Call | null {
  const above = file.parent(callee);
  return file.callAt(isOperator(above, "|>") && above.args[1] === callee ? above : callee);
}

/** The call that takes `argument`, in whatever spelling, and the argument's position in it. */
export function receivingCall(
  file: CodeFile,
  argument: Node,
): { call: Call; position: number } | null {
  let above = file.parent(argument);
  // `apply` has the arguments in a list.
  for (let depth = 0; above && depth < 2; depth++, above = file.parent(above)) {
    const call = callOf(file, above);
    const position = call?.args?.indexOf(argument) ?? -1;
    if (call && position >= 0) return { call, position };
  }
  return null;
}

/** Whether a name such as `!` or `if` means Kernel's at `at`. */
export function isKernels(file: CodeFile, at: Node, name: string, arity: number): boolean {
  const args = Array.from({ length: arity }, () => null);
  return file.callTree(at, `Kernel.${name}`, args).kind !== "remoteCall";
}

/** A new `for` or `with` for the place of `old`: without parentheses, where it stands alone. */
export function withUsualParens(file: CodeFile, old: Node, tree: Quoted): Quoted {
  const above = file.parent(old);
  const isAlone =
    above === null ||
    above.kind === "block" ||
    isOperator(above, "=") ||
    (above.kind === "clause" && above.args[1] === old) ||
    (above.kind === "call" && above.meta.do !== undefined && !above.args.includes(old));
  return isAlone && isNode(tree) ? updateMeta(tree, { closing: undefined }) : tree;
}

/** An argument as an expression that can stand anywhere: keywords get their brackets. */
export function standalone(argument: Quoted): Quoted {
  return isBareList(argument) ? build.list(argument) : argument;
}
