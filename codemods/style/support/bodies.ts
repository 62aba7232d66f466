/** Where statements stand, and whether one more can be put before them. */
import { type CodeFile, type Node, type Quoted, build, is, isOperator, keywordify } from "exfmt";
import { isCall, isNode, update, variablesOf } from "exfmt";
import { ancestorsOf, callOf, nodesIn, unusedName } from "../../support/shapes";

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

/** Whether `node` calls a macro of the project whose module has a `var!`. */
function mayReachCallersVariables(file: CodeFile, node: Node): boolean {
  const call =
    node.range && (is(node, "call") || is(node, "remoteCall")) ? callOf(file, node) : null;
  if (!call?.module) return false;
  // A macro of the module itself may be private, and so not among its exports.
  const source = call.module === file.scope(node).module ? file.text : file.sourceOf(call.module);
  return (
    !!source?.includes("var!") &&
    ["defmacro", "defmacrop"].some((definer) => source.includes(`${definer} ${call.name}`))
  );
}

/** Whether `code` may read a variable of this name, in the code of a template too. */
export function mayRead(file: CodeFile, code: Quoted, name: string): boolean {
  const isReader = (node: Node): boolean =>
    isCall(node, "binding") ||
    mayReachCallersVariables(file, node) ||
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

/** Whether code that a macro is given may stand in `code`, and bind any of its caller's variables. */
export function hasUnquote(code: Quoted): boolean {
  return nodesIn(code, (node) => node.kind === "clause" || isCall(node, "with")).some(
    (node) => isCall(node, "unquote") || isCall(node, "unquote_splicing"),
  );
}

/** Whether `code` may bind a variable for what comes after it. */
export function mayBind(code: Quoted): boolean {
  return variablesOf(code).binds.size > 0 || hasUnquote(code);
}
