/** Finds all the places of one variable, and refuses a name that would change what any name means. */
import { isDefinition } from "../names/definitions";
import { foreignMacroAt } from "../names/foreign-code";
import { type Binders, bindersIn } from "../names/variables";
import { parseSource } from "../parser/parse";
import { UserError } from "../problems/problem";
import { isCall } from "../quoted/guards";
import { type Node, type VariableNode, is } from "../quoted/node";
import type { Code } from "../rewrite/code";
import { checkIdentifier } from "./request";
import { mentioning } from "./survey";

/** The sigils that read variables only by interpolation. */
const PLAIN_SIGILS = /^sigil_[cCrRsSwWDTNUp]$/;

/** The function or the test that a variable is bound in, or else the whole file. */
function extentOf(code: Code, binder: Node): Node {
  let above = code.parent(binder);
  while (above && !(is(above, "call") && (isDefinition(above) || above.form === "test")))
    above = code.parent(above);
  return above ?? code.tree;
}

/** Throws if something near the variable may read or bind `name` without showing it. */
function checkHiddenUses(code: Code, binder: Node, name: string): void {
  const { start, end } = extentOf(code, binder);
  const hasName = mentioning(name);
  for (const node of code.nodes().filter((each) => start <= each.start && each.end <= end)) {
    if (isCall(node, "binding"))
      throw new UserError("`binding()` here shows the variables by name");
    if (isCall(node, "var!") && hasName(code.textOf(node)))
      throw new UserError(`\`var!\` shares ${name} with other code by its name`);
    const isInTemplate =
      code.partOf(node)?.kind === "template" && !is(code.parent(node), "attribute");
    if (isInTemplate && is(node, "variable") && node.form === name)
      throw new UserError(
        `a template here uses ${name}, and exfmt does not follow variables into it`,
      );
    if (!is(node, "sigil") || PLAIN_SIGILS.test(node.form)) continue;
    const isRead = /^sigil_[HLEF]$/.test(node.form) && name === "assigns";
    if (isRead || (node.form !== "sigil_H" && hasName(code.textOf(node))))
      throw new UserError(`~${node.form.slice("sigil_".length)} here may use ${name} by its name`);
  }
}

/** For each occurrence in the order of the text, the position of the one that binds it. */
function shapeOf(binders: Binders): string {
  const ordered = [...binders.keys()].sort((a, b) => a.start - b.start);
  const positions = new Map(ordered.map((node, index) => [node, index]));
  return ordered.map((node) => positions.get(binders.get(node) as VariableNode) ?? "").join();
}

/** Throws `UserError` if the variable cannot be renamed at all. */
export function placesOfVariable(code: Code, variable: VariableNode): VariableNode[] {
  const { form: name } = variable;
  if (code.partOf(variable)?.kind !== "elixir")
    throw new UserError("exfmt does not rename the variables of a template or a doctest");
  const binders = bindersIn(code.tree);
  const binder = binders.get(variable);
  const isQueryBinding = (node: Node): boolean =>
    !!foreignMacroAt(code.site(node))?.macro.startsWith("Ecto.Query.");
  if (!binder || isQueryBinding(variable))
    throw new UserError(`no pattern here binds ${name}, so a macro may give it its meaning`);
  checkHiddenUses(code, binder, name);
  // A query's own bindings are not pinned, and have nothing to do with a namesake outside it.
  return [...binders].flatMap(([node, by]) =>
    by === binder && !isQueryBinding(node) ? [node] : [],
  );
}

/** Throws `UserError` if `places` cannot take the name. */
export function checkVariableName(
  code: Code,
  places: readonly VariableNode[],
  newName: string,
): void {
  checkIdentifier(newName, "a variable");
  checkHiddenUses(code, places[0], newName);
  const all = bindersIn(code.tree);
  const binder = all.get(places[0]);
  const renamed = [...all.keys()].filter((node) => all.get(node) === binder);
  const text = renamed
    .sort((a, b) => b.start - a.start)
    .reduce((rest, { start, end }) => rest.slice(0, start) + newName + rest.slice(end), code.text);
  if (shapeOf(bindersIn(parseSource(text).quoted)) !== shapeOf(all))
    throw new UserError(`${newName} would be confused with another variable of that name`);
}
