/** Works out the site that each node of a change's tree will have, before the change is made. */
import { type Call, callAt } from "../../names/call";
import { findOption } from "../../names/shapes";
import { In, Role, type Site, type Visit } from "../../names/site";
import { visitChildren } from "../../names/site-rules";
import { normalize } from "../../normalizer/normalize";
import { node } from "../../quoted/building/construct";
import { isCall, isOperator } from "../../quoted/guards";
import { type Node, type Quoted, is, isBareList, isNode } from "../../quoted/node";
import { Pair } from "../../quoted/values";
import { type Target, nodeOf } from "../changes";
import type { Code } from "../code";

/** The kinds of code that take only some expressions. */
export const RESTRICTED = In.Pattern | In.Guard | In.Typespec;

/** Clauses and entries are normalized part by part, as they are no expressions on their own. */
function normalized(tree: Quoted): Quoted {
  if (isBareList(tree)) return tree.map(normalized);
  if (tree instanceof Pair) return new Pair(normalized(tree.left), normalized(tree.right));
  return is(tree, "clause") && tree.source !== null ? tree : normalize(tree);
}

/** The sites in `tree` and below it, with no look inside a node for which `skips` holds. */
export function sitesFrom(tree: Quoted, at: Site, skips: (site: Site) => boolean): Site[] {
  const sites: Site[] = [];
  const below = (parent: Site | null): Visit => {
    const visit: Visit = (child, scope, flags, role) => {
      if (child instanceof Pair) return visit([child.left, child.right], scope, flags, role);
      if (isBareList(child)) return child.forEach((each) => visit(each, scope, flags, role));
      const site = isNode(child) && { node: child, parent, scope, flags, role };
      if (site && !skips(site)) sites.push(site);
    };
    return visit;
  };
  below(at.parent)(tree, at.scope, at.flags, at.role);
  for (const site of sites) visitChildren(site, below(site));
  return sites;
}

/** The sites of `tree` in the place of `target`, less the file's own code that stays in its kind. */
export function newSites(code: Code, target: Target, tree: Quoted): Site[] {
  const staysInKind = ({ node: each, flags }: Site): boolean =>
    each.source !== null &&
    (!code.partOf(each) || ((code.site(each).flags ^ flags) & RESTRICTED) === 0);
  return sitesFrom(normalized(tree), code.site(nodeOf(target)), staysInKind);
}

/** The call at a site. A pipe's call is at its step here, so that a new step alone is one. */
export function callOf({ exportsOf }: Code, site: Site): Call | null {
  const pipe = site.parent?.node;
  if (site.role !== Role.PipeStep || !isOperator(pipe, "|>"))
    return isOperator(site.node, "|>") ? null : callAt(site, exportsOf, false);
  const whole = node("|>", {}, [pipe.args[0], site.node]);
  return callAt({ ...site, node: whole, role: Role.Code }, exportsOf, false);
}

/** Whether a call is of a macro or of a function, or `null` if exfmt cannot tell. */
export function calleeKind(code: Code, call: Call): "macro" | "function" | null {
  const { module, name, arity, receiver, site } = call;
  if (receiver === null && site.scope.defines(`${name}/${arity}`)) {
    const own = code
      .definitions()
      .find((each) => each.name === name && code.scope(each.node).module === site.scope.module);
    if (own) return /^def(macro|guard)/.test(own.node.form) ? "macro" : "function";
  }
  if (module?.startsWith(":")) return "function";
  const known = module === null ? null : code.exports(module);
  const signature = `${name}/${arity}`;
  // A lookup that gives only names counts them all as macros, which says nothing.
  if (!known?.all.has(signature) || known.macros === known.all) return null;
  return known.macros.has(signature) ? "macro" : "function";
}

/** The body of the `quote` that a site is in, unless it is unquoted. */
export function quotedBodyAround(site: Site): Node | null {
  let above: Site | null = site;
  while (above && above.flags & In.Quote) above = above.parent;
  if (above === site || !above || !isCall(above.node, "quote")) return null;
  const body = findOption(above.node.args, "do")?.right;
  return isNode(body) ? body : null;
}
