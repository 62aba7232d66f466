/** Where statements stand, and whether one more can be put before them. */
import { type CodeFile, type Node, type Quoted, build, is, isOperator, keywordify } from "exfmt";
import { isNode, update, variablesOf } from "exfmt";
import { ancestorsOf, nodesIn, unusedName } from "../../support/shapes";

/** Whether `node` is all of a file, of a clause's body, or of a section of a `do ... end` block. */
export function isBody(file: CodeFile, node: Node): boolean {
  const above = file.parent(node);
  if (above === null) return true;
  if (above.kind === "clause") return above.args[1] === node;
  if ((above.kind !== "call" && above.kind !== "remoteCall") || !above.meta.do) return false;
  return keywordify(above.args.at(-1) as Quoted)?.some(([, value]) => value === node) ?? false;
}

/** The body that `node` is a statement of, which is `node` itself if it is the only one. */
export function bodyAround(file: CodeFile, node: Node): Node | null {
  const above = file.parent(node);
  const body = is(above, "block") ? above : node;
  return isBody(file, body) ? body : null;
}

/** The statement that computes `value` before anything else: `value` itself, or `pattern = value`. */
export function statementOf(file: CodeFile, value: Node): Node | null {
  const above = file.parent(value);
  const statement = isOperator(above, "=") && above.args[1] === value ? above : value;
  return bodyAround(file, statement) ? statement : null;
}

/** The statements that come after `statement` in its body. */
export function statementsAfter(file: CodeFile, statement: Node): readonly Node[] {
  const body = file.parent(statement);
  return is(body, "block") ? (body.args.slice(body.args.indexOf(statement) + 1) as Node[]) : [];
}

/** Whether `code` may read a variable of this name, in the code of a template too. */
export function mayRead(file: CodeFile, code: Quoted, name: string): boolean {
  const isReader = (node: Node): boolean =>
    (is(node, "call") && node.form === "binding") ||
    (is(node, "sigil") &&
      /^sigil_[HLEF]$/.test(node.form) &&
      (name === "assigns" || file.textOf(node).includes(name)));
  return variablesOf(code).uses.has(name) || nodesIn(code).some(isReader);
}

/** Binds `value` just before `statement`, and gives the new variable, named `base` if that is free. */
export function bindBefore(file: CodeFile, statement: Node, base: string, value: Quoted): Node {
  const holders = [statement, ...ancestorsOf(file, statement)];
  const definition = holders.find((node) => is(node, "call") && /^(def|test$)/.test(node.form));
  const name = unusedName(base, [definition ?? file.tree]);
  // A copy, since the caller replaces `value` itself wherever it stands.
  const copy = isNode(value) ? update(value, {}) : value;
  file.insertBefore(statement, build.binary("=", build.variable(name), copy));
  return build.variable(name);
}
