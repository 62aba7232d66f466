/** In a controller, an action's name is also a value: in the guards of plugs, and in `action_name`. */
import { calleeName } from "../../names/call";
import { definitionAt } from "../../names/definitions";
import { listElements } from "../../names/shapes";
import * as build from "../../quoted/building/builders";
import { update } from "../../quoted/building/construct";
import { isCall, isOperator } from "../../quoted/guards";
import { type Node, type Quoted, is } from "../../quoted/node";
import type { Code } from "../../rewrite/code";
import { type FunctionNames, mayBeAction } from "../function-names";
import { enclosing, pipelineBefore } from "../shapes";
import { wholeName } from "../survey";
import type { Framework } from "./framework";

const READS_ACTION = /\baction_name\b|\bphoenix_action\b/;

/** Whether the function is an action, and `node` is in its controller. */
function isInController(node: Node, names: FunctionNames): boolean {
  const { module, uses } = names.code.scope(node);
  const isController =
    module?.endsWith("Controller") || uses.some((use) => use.module === "Phoenix.Controller");
  return !!isController && mayBeAction(names.facts) && names.isOwner(module);
}

const isAction = (quoted: Quoted): boolean =>
  is(quoted, "variable") ? quoted.form === "action" : calleeName(quoted) === "action_name";

/** Whether `node` is what `action` is compared with, as in `action in [:show, :edit]`. */
function isComparedWithAction(code: Code, node: Node): boolean {
  const parent = code.parent(node);
  const test = is(parent, "list") ? code.parent(parent) : parent;
  const isTest = ["in", "==", "===", "!=", "!=="].some((form) => isOperator(test, form));
  if (!isTest || !is(test, "binary")) return false;
  const isInFunction = enclosing(code, node, "plug") === null;
  return test.args.some((side) => isAction(side) && (!isInFunction || !is(side, "variable")));
}

export const phoenixControllers: Framework = {
  verdictOnAtom({ atom, taker, before, isKey }, names) {
    const { code } = names;
    if (isCall(taker, "action_fallback")) return names.local(atom, 2);
    if (names.namesOwner(before) || !isInController(atom, names)) return undefined;
    if (isComparedWithAction(code, atom)) return true;
    const isInFunction = enclosing(code, atom, "def", "defp") !== null;
    const mayBeAction = isInFunction
      ? READS_ACTION.test(code.text) && calleeName(taker ?? []) !== "render"
      : !isKey && !is(code.parent(atom), "remoteCall") && !code.context(atom).inTypespec;
    return mayBeAction ? "it is only data here" : undefined;
  },

  followFunction(file, names, settle) {
    const { name, newName } = names.facts;
    const word = new RegExp(`(?<!\\S)${wholeName(name)}`);
    // `action in ~w(show edit)a`
    for (const sigil of file.nodes("sigil")) {
      const [words] = sigil.args[0].args;
      if (sigil.form !== "sigil_w" || typeof words !== "string" || !word.test(words)) continue;
      if (!isInController(sigil, names) || enclosing(file, sigil, "def", "defp")) continue;
      const content = update(sigil.args[0], {
        args: [words.replace(word, newName), ...sigil.args[0].args.slice(1)],
      });
      settle(sigil, isComparedWithAction(file, sigil) || "it is only data here", () =>
        file.replace(sigil, update(sigil, { args: [content, sigil.args[1]] })),
      );
    }
    // `render(conn, user: user)` takes its template from the action's name.
    for (const call of file.nodes("call")) {
      if (call.form !== "render" || !isInController(call, names)) continue;
      const shown = pipelineBefore(file, call).length > 0 ? call.args : call.args.slice(1);
      const [assigns] = shown;
      if (shown.length > 1 || (assigns && !listElements(assigns) && !is(assigns, "map"))) continue;
      const clause = enclosing(file, call, "def");
      const inside = clause && definitionAt(clause);
      if (inside && inside.name !== name) continue;
      const args = [
        ...call.args.slice(0, call.args.length - shown.length),
        build.atom(name),
        ...shown,
      ];
      settle(
        call,
        !!inside || "this takes its template from the name of whichever action runs",
        () => file.replace(call, update(call, { args })),
      );
    }
  },
};
