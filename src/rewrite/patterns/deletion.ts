/** What an empty replacement does: it deletes a statement, or steps of a pipe. */
import { MODULE_DEFINERS } from "../../names/definitions";
import { SECTIONS } from "../../quoted/reserved";
import { findOption } from "../../names/shapes";
import { variablesOf } from "../../names/variables";
import * as build from "../../quoted/building/builders";
import { node } from "../../quoted/building/construct";
import { isOperator } from "../../quoted/guards";
import { Flag, type Node, is } from "../../quoted/node";
import type { Call } from "../../names/call";
import type { TreeEdit } from "../changes";
import type { CodeFile } from "../code-file";
import { mayHaveEffects } from "./effects";
import type { Match } from "./find";
import { foundOfKind } from "./found";

/** What is piped into the matched steps, if the match starts after the pipe does. */
function pipedValue({ node: whole, nodes, found }: Match): Node | null {
  const steps = new Set(foundOfKind(found, "node").map(({ code }) => code));
  let value = whole;
  while (isOperator(value, "|>") && steps.has(value)) value = value.args[0] as Node;
  return value === whole || nodes.length > 1 ? null : value;
}

function isStatement(file: CodeFile, statement: Node): boolean {
  const above = file.parent(statement);
  if (above === null || above.kind === "block") return true;
  if (above.kind === "clause") return above.args[1] === statement;
  const args = is(above, "call") || is(above, "remoteCall") ? above.args : [];
  return SECTIONS.some((name) => findOption(args.slice(-1), name)?.right === statement);
}

/** Whether a statement is the last of a body other than a module's or a file's. */
function givesValue(file: CodeFile, statement: Node): boolean {
  const above = file.parent(statement);
  if (is(above, "block")) return above.args.at(-1) === statement && givesValue(file, above);
  return above !== null && !(is(above, "call") && MODULE_DEFINERS.has(above.form));
}

/** A variable that the statements bind, and that the rest of their block reads. */
function boundForLater(file: CodeFile, statements: readonly Node[]): string | undefined {
  const last = statements[statements.length - 1];
  const above = file.parent(last);
  const later = is(above, "block") ? above.args.slice(above.args.indexOf(last) + 1) : [];
  const { binds } = variablesOf(node("__block__", {}, statements));
  if (binds.size === 0) return undefined;
  const { uses } = variablesOf(node("__block__", {}, later));
  return [...binds].find((name) => uses.has(name));
}

/** The one statement after `do:` cannot just go, as that would leave `do: ()`. */
function removal(file: CodeFile, target: Node): TreeEdit {
  const above = file.parent(target);
  const isKeywordBody = above !== null && above.kind !== "block" && !(above.flags & Flag.DoEnd);
  return isKeywordBody
    ? { kind: "replace", target, tree: build.atom("nil") }
    : { kind: "remove", target };
}

export function deleteMatch(file: CodeFile, match: Match): void {
  const { node: first, nodes, found } = match;
  const calls: Call[] = foundOfKind(found, "node").flatMap(({ call }) => call ?? []);
  const value = pipedValue(match);
  const isLast = givesValue(file, nodes[nodes.length - 1]);
  const isUnused = isStatement(file, first) && !isLast && file.parent(first) !== null;
  if (value && (!isUnused || mayHaveEffects(value)))
    return file.record(first, { kind: "replace", target: first, tree: value }, [], calls);

  if (!isStatement(file, first))
    return file.report(
      first,
      "this is neither a statement nor a step of a pipe, so it cannot be deleted",
    );
  const needed = boundForLater(file, nodes);
  if (needed) return file.report(first, `this binds \`${needed}\`, which later code uses`);
  file.together(() => {
    for (const statement of nodes) file.record(statement, removal(file, statement), [], calls);
  });
  if (isLast) file.warn(first, "this was the last statement, so its body now has another value");
  if (Object.values(match.holes).some(mayHaveEffects))
    file.warn(first, "the deleted code had calls in it, which may have side effects");
}
