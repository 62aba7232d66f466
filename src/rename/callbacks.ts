/** Tells when other code calls a function by its name, so that the name can be neither left nor taken. */
import type { Definition } from "../names/definitions";
import { knownSummary } from "../names/known-summaries";
import { atomName, isCall } from "../quoted/guards";
import { is } from "../quoted/node";
import { childrenOf } from "../quoted/walking/rebuild";
import type { Code } from "../rewrite/code";
import type { Owner } from "./frameworks/framework";
import { FRAMEWORKS } from "./frameworks/index";
import { behavioursOf } from "./function-names";
import { enclosing } from "./shapes";

/** Whether a clause is in a `defimpl`, or has an `@impl` among the attributes above it. */
export function isMarkedImplementation(code: Code, { node }: Definition): boolean {
  if (enclosing(code, node, "defimpl", "defmodule")?.form === "defimpl")
    return node.form !== "defp";
  const statements = childrenOf(code.parent(node) ?? []);
  for (let index = statements.indexOf(node) - 1; ; index--) {
    const above = statements[index];
    if (!is(above, "attribute")) return false;
    if (isCall(above.args[0], "impl", 1)) return atomName(above.args[0].args[0]) !== "false";
  }
}

/**
 * What `signature` is to other code, as in "a callback of GenServer", or `null` if it is nothing.
 * `renamed` is the behaviour whose own callback is being renamed, if one is.
 */
export function roleOf(owner: Owner, signature: string, renamed: string | null): string | null {
  const { summary, code } = owner;
  const behaviour = behavioursOf(summary).find(
    (each) => each !== renamed && code.project.summaryOf(each)?.callbacks.has(signature),
  );
  if (behaviour) return `a callback of ${behaviour}`;
  for (const framework of FRAMEWORKS) {
    const role = framework.roleOf?.(owner, signature);
    if (role) return role;
  }
  for (const { module, defines, overridable, behaviours } of summary.uses) {
    // The default that a behaviour's own `use` gives is renamed with its callback.
    if (renamed !== null && (module === renamed || behaviours.includes(renamed))) continue;
    if (overridable.has(signature)) return `an override of what \`use ${module}\` defines`;
    if (defines.has(signature)) return `defined by \`use ${module}\``;
  }
  return null;
}

/** The code that exfmt cannot read and that may call the module's functions by name. */
export function unreadCaller({ summary, code }: Owner, isCalled: boolean): string | null {
  const behaviour = behavioursOf(summary).find((each) => !code.project.summaryOf(each));
  if (behaviour) return `a callback of ${behaviour}, whose source is not here`;
  // A function that the project itself calls is seldom also one that a `use` looks for.
  const use = summary.uses.find(({ module }) => {
    const origin = code.project.summaryOf(module)?.origin;
    return origin !== "project" && !knownSummary(module);
  });
  return use && !isCalled
    ? `called by \`use ${use.module}\`, as nothing in the project calls it`
    : null;
}
