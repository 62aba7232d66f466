/**
 * Adds the `require` that a new call of a macro needs.
 *
 *     defmodule Shop do                  defmodule Shop do
 *       alias Shop.Cart                    alias Shop.Cart
 *                                 =>       require Logger
 *       def f, do: IO.puts("a")
 *     end                                  def f, do: Logger.info("a")
 *                                        end
 */
import type { Call } from "../names/call";
import { MODULE_DEFINERS } from "../names/definitions";
import { FILE_SCOPE, isRequired, resolveModule } from "../names/scope";
import { findOption } from "../names/shapes";
import type { Site } from "../names/site";
import * as build from "../quoted/building/builders";
import { updateMeta } from "../quoted/building/construct";
import { isCall } from "../quoted/guards";
import { type Node, is, isNode } from "../quoted/node";
import { statementsIn } from "./arrangement";
import type { Change, TreeEdit } from "./changes";
import { calleeKind, callOf } from "./checks/new-sites";
import type { Code } from "./code";
import { moduleTree } from "./retarget";

/** A module to require, and the statement of a module, a `quote` or a file that needs it. */
export interface RequireNeed {
  readonly module: string;
  readonly body: Node;
  readonly statement: Node;
}

const DIRECTIVES = new Set(["alias", "import", "require", "use"]);

/** The body of the nearest module or `quote` around `start`, or else that of the file. */
function bodyAround(code: Code, start: Site): Node {
  const [main] = code.parts;
  const { node: own } = start;
  const holds = (outer: Node): boolean => outer.start <= own.start && own.end <= outer.end;
  const sigil = code.partOf(own) === main ? null : code.nodes("sigil").find(holds);
  for (let site: Site | null = sigil ? code.site(sigil) : start; site; site = site.parent) {
    const { node } = site;
    const opensBody = is(node, "call") && (MODULE_DEFINERS.has(node.form) || node.form === "quote");
    const body = opensBody ? findOption(node.args, "do")?.right : undefined;
    const isUnquoted = isCall(node, "quote") && start.scope.outsideQuote === null;
    if (isNode(body) && holds(body) && !isUnquoted) return body;
  }
  return main.tree;
}

/** A `require` outside a `quote` does not reach the code that the `quote` is put in. */
function isRequiredAt(code: Code, site: Site, module: string): boolean {
  const { scope } = site;
  if (!isRequired(scope, module)) return false;
  const outside = scope.outsideQuote;
  if (!outside || !isRequired(outside, module) || isRequired(FILE_SCOPE, module)) return true;
  return statementsIn(bodyAround(code, site)).some(
    (each) =>
      each.end <= site.node.start &&
      (isCall(each, "require") || isCall(each, "import")) &&
      resolveModule(each.args[0], scope) === module,
  );
}

/** Notes in `change` what the macros among `sites` need, or says why they cannot have it. */
export function missingRequires(
  code: Code,
  change: Change,
  old: Site,
  sites: readonly Site[],
): string | null {
  for (const site of sites) {
    const call = site.node.source === null ? callOf(code, site) : null;
    const module = call?.receiver ? call.module : null;
    if (!call || module === null || isRequiredAt(code, old, module)) continue;
    if (module === site.scope.module) continue;
    const { original } = call.callee;
    const sources = original && code.partOf(original) ? [old, code.site(original)] : [old];
    const oldCalls = [...change.retired, ...sources.map((each) => callOf(code, each))].filter(
      (each): each is Call => each?.module === module,
    );
    // The same call as before needs nothing new, whatever it is, so its module need not be read.
    const isSame = ({ name, arity, receiver }: Call): boolean =>
      name === call.name && arity === call.arity && receiver !== null;
    if (oldCalls.some(isSame) || !code.project.mayDefineMacro(module, call.name)) continue;
    if (calleeKind(code, call) !== "macro") continue;
    // Where the old code calls a macro of the module, something that exfmt cannot see requires it.
    if (oldCalls.some((each) => calleeKind(code, each) === "macro")) continue;

    const macro = `${module}.${call.name} is a macro`;
    if (call.spelling === "apply" || call.spelling === "delegate")
      return `${macro}, which \`${call.spelling === "apply" ? "apply" : "defdelegate"}\` cannot call`;
    if (code.parts[0].kind !== "elixir" || code.doctestAt(old.node))
      return `${macro}, and there is no place here for \`require ${module}\``;
    const body = bodyAround(code, old);
    const statement = statementsIn(body).find(({ end }) => end >= old.node.end) ?? body;
    change.requires.push({ module, body, statement });
  }
  return null;
}

const isDirective = (statement: Node): boolean =>
  is(statement, "call") && DIRECTIVES.has(statement.form);

const isModuleDoc = (statement: Node): boolean =>
  is(statement, "attribute") && isCall(statement.args[0], "moduledoc");

/** After the last directive that comes before any definition, or else at the top. */
function editFor(code: Code, { module, body, statement }: RequireNeed): TreeEdit {
  const statements = statementsIn(body);
  const earlier = statements.slice(0, Math.max(statements.indexOf(statement), 0));
  const opening = earlier.findIndex((each) => !isDirective(each) && !is(each, "attribute"));
  const leading = opening < 0 ? earlier : earlier.slice(0, opening);
  const previous =
    leading.findLast((each) => isCall(each, "require")) ??
    leading.findLast(isDirective) ??
    leading.findLast(isModuleDoc);
  // A script may install the module first, so there the `require` comes as late as it can.
  const top = body === code.tree ? statement : statements[0];
  const next = previous ? statements[statements.indexOf(previous) + 1] : top;
  const tree = build.call("require", [moduleTree(module, code.scope(next))]);
  if (previous && isDirective(previous)) return { kind: "after", target: previous, tree };
  const spaced = updateMeta(tree, { end_of_expression: { newlines: 2 } });
  return { kind: "before", target: next, tree: spaced };
}

/** One edit for each module and body, placed before the first statement that needs it. */
export function requireEdits(code: Code, changes: readonly Change[]): TreeEdit[] {
  const needs = changes.flatMap(({ requires }) => requires);
  const treeEdits: { need: RequireNeed; treeEdit: TreeEdit }[] = [];
  for (const need of needs.sort((a, b) => a.statement.start - b.statement.start)) {
    const isQuoted = code.context(need.body).inQuote;
    const isMet = treeEdits.some(
      ({ need: { module, body } }) =>
        module === need.module &&
        (isQuoted
          ? body === need.body
          : body.start <= need.body.start && need.body.end <= body.end),
    );
    if (!isMet) treeEdits.push({ need, treeEdit: editFor(code, need) });
  }
  return treeEdits.map(({ treeEdit }) => treeEdit);
}
