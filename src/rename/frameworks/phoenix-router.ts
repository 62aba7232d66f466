/**
 * A router names modules under the prefixes of its scopes and actions by atoms, and derives the
 * names of its helpers and of nested parameters from its controllers.
 *
 *     get "/", PageController, :index    =>    get "/", HomeController, :index, as: :page
 */
import { calleeName } from "../../names/call";
import { lastSegment } from "../../names/scope";
import { findOption } from "../../names/shapes";
import * as build from "../../quoted/building/builders";
import { node as makeNode } from "../../quoted/building/construct";
import { atomName, isCall } from "../../quoted/guards";
import { type Quoted, is } from "../../quoted/node";
import type { CodeFile } from "../../rewrite/code-file";
import { type FunctionFacts, type FunctionRequest, mayBeAction } from "../function-names";
import type { ModuleNames } from "../module-names";
import { addOptions, hasPlainOptions, pipelineBefore } from "../shapes";
import type { RenameSources } from "../sources";
import { problemAt, wholeName } from "../survey";
import type { Framework } from "./framework";
import { type Route, actionsOf, derivedHelper, givenHelper, helperOf } from "./phoenix-routes";
import { isUnscoped, prefixesAt, routeAt, routesIn, scopeAlias, targetOf } from "./phoenix-routes";

const ROUTES = /^\s*(?:scope|resources|live|get|post|put|patch|delete|match)[ (]+["/:]/m;
const HELPER_CALLS = /\b(\w+)_(?:path|url)(?=[(/]|\s+@?\w+,)/g;

/** The helpers that take an action's name, and whether each leads to that controller alone. */
export function helpersFor(
  sources: RenameSources,
  { module, name }: FunctionRequest,
): FunctionFacts["helpers"] {
  const targets = new Map<string, Set<string | null>>();
  if (!sources.has((text) => text.includes(lastSegment(module)) && ROUTES.test(text))) return {};
  for (const code of sources.codes(
    (text) => ROUTES.test(text) && /\bscope\b|Router|:router/.test(text),
  )) {
    for (const route of routesIn(code)) {
      const isLive = route.kind === "live" && atomName(route.action) === name;
      if (!isLive && !actionsOf(route).includes(name)) continue;
      const helper = helperOf(code, route);
      targets.set(helper, (targets.get(helper) ?? new Set()).add(targetOf(code, route)));
    }
  }
  const own = [...targets].filter(([, modules]) => modules.has(module));
  return Object.fromEntries(own.map(([helper, modules]) => [helper, modules.size === 1]));
}

/** A regular expression's source for the action in a call of one of its helpers. */
export function helperPattern({ helpers, name }: FunctionFacts): string | null {
  const names = Object.keys(helpers).join("|");
  return names === "" ? null : `\\b(?:${names})_(?:path|url)\\b[^:\\n]*:${wholeName(name)}`;
}

/** The helpers that the project may call; `null` if its routers make none, or route none of `words`. */
export function helpersInUse(sources: RenameSources, words: readonly string[]): string[] | null {
  const isRouter = (text: string): boolean =>
    words.some((word) => text.includes(word)) && ROUTES.test(text);
  const makesHelpers = (text: string): boolean =>
    text.includes("Phoenix.Router") &&
    /\buse[ (]+Phoenix\.Router\b(?!,[^]{0,80}helpers: false)/.test(text);
  if (!sources.has(isRouter) || !sources.has(makesHelpers)) return null;
  const calls = sources.paths.flatMap((path) =>
    [...sources.read(path).matchAll(HELPER_CALLS)].map(([, name]) => name),
  );
  return [...new Set(calls)];
}

/** The options that keep a route's helper, and the parameter of the routes nested in it. */
function keptNames(file: CodeFile, route: Route, names: ModuleNames): Record<string, Quoted> {
  const { call, kind, action } = route;
  const module = targetOf(file, route);
  if (module === null || kind === "forward" || (kind === "live" && !action)) return {};
  const [old, now] = [module, names.renamed(module)].map((each) => derivedHelper(route, each));
  if (old === now) return {};
  if (kind === "resources" && findOption(call.args, "do"))
    return findOption(call.args, "name") ? {} : { name: build.string(old) };
  const { helpers } = names.facts;
  if (helpers === null || old === "" || givenHelper(call) !== undefined) return {};
  // LiveView raises for a route from whose module it can derive no helper.
  return now === "" || helpers.includes(helperOf(file, route)) ? { as: build.atom(old) } : {};
}

function followRoute(file: CodeFile, route: Route, names: ModuleNames): void {
  const { call, kind, optionsAt } = route;
  const options = keptNames(file, route, names);
  const isPlain = hasPlainOptions(call.args, optionsAt);
  if (names.spell(route.target)?.leaves) {
    if (kind === "verb" && isPlain) options.alias = build.atom("false");
    else {
      const args = [build.keywords({ alias: build.atom("false") }), build.keywords({ do: call })];
      file.replace(call, makeNode("scope", { do: {}, end: {} }, args));
    }
  }
  if (isPlain) addOptions(file, call.args, optionsAt, options);
  else if (Object.keys(options).length > 0)
    file.report(call, "this route's helper comes from its module's name, and will change");
}

/** Another library's macro in a scope may give the prefix to the modules that it takes. */
function reportOtherMacros(file: CodeFile, names: ModuleNames): void {
  for (const node of file.nodes("alias")) {
    const call = file.parent(node);
    if (!is(call, "call") || routeAt(file, call)?.target === node || scopeAlias(call) === node)
      continue;
    const prefixes = prefixesAt(file, call, names.renamed);
    const name = file.moduleOf(node);
    if (!prefixes?.before || name === null) continue;
    const module = `${prefixes.before}.${name}`;
    const follows = names.renamed(module) === `${prefixes.after}.${name}`;
    if (!follows && file.project.summaryOf(module))
      file.report(node, `this may be ${module}, if \`${call.form}\` gives it the scope's alias`);
  }
}

export const phoenixRouter: Framework = {
  verdictOnAtom({ atom, taker, isKey }, names) {
    const { code, facts } = names;
    if (isCall(taker, "pipe_through")) return !isKey && names.local(atom, 2);
    const route = routeAt(code, taker);
    if (route?.action === atom) {
      const target = targetOf(code, route);
      if (route.kind === "live" || !mayBeAction(facts)) return false;
      if (target !== null) return names.isOwner(target);
      const mayBeIt = facts.module.endsWith(`.${code.moduleOf(route.target)}`);
      return mayBeIt && "the alias of its scope is computed";
    }
    const [, helper] = /^(\w+)_(?:path|url)$/.exec(calleeName(taker ?? []) ?? "") ?? [];
    if (!taker || !Object.hasOwn(facts.helpers, helper ?? "")) return undefined;
    if (taker.args[pipelineBefore(code, taker).length > 0 ? 0 : 1] !== atom) return undefined;
    return facts.helpers[helper] || "another route has this helper and action too";
  },

  followFunction(file, names, settle) {
    if (!mayBeAction(names.facts) || !file.text.includes(lastSegment(names.facts.module))) return;
    for (const route of routesIn(file)) {
      const isComputed = route.kind === "verb" && !is(route.action, "atom");
      settle(
        route.call,
        isComputed && names.isOwner(targetOf(file, route)) && "its action is computed",
      );
    }
  },

  mayConcern: ({ helpers, module }) => [
    ...(module.endsWith("Controller") ? [lastSegment(module)] : []),
    ...Object.keys(helpers).flatMap((helper) => [`${helper}_path`, `${helper}_url`]),
  ],

  inspectFunction({ code, facts }, { refusals }) {
    if (!mayBeAction(facts) || !code.text.includes("resources")) return;
    for (const route of routesIn(code)) {
      if (route.kind !== "resources" || targetOf(code, route) !== facts.module) continue;
      const action = actionsOf(route).find((each) => each === facts.name || each === facts.newName);
      if (action === undefined) continue;
      const message = `this \`resources\` routes to ${action} by its name; first take that out with \`except:\`, and write out its route if it needs one`;
      refusals.push(problemAt(code, route.call, message));
    }
  },

  relativeName(code, node, renamed) {
    const call = code.parent(node);
    if (!is(call, "call")) return null;
    const route = routeAt(code, call);
    const isScopes = scopeAlias(call) === node;
    if (!isScopes && (route?.target !== node || isUnscoped(route))) return null;
    const prefixes = prefixesAt(code, call, renamed);
    const name = code.moduleOf(node);
    if (!prefixes?.before || name === null) return null;
    // The routes nested in a `resources` would lose the prefix along with it.
    const onLeaving = isScopes ? "stay" : findOption(call.args, "do") ? "refuse" : "full";
    return {
      module: `${prefixes.before}.${name}`,
      newPrefix: prefixes.after,
      takesAliases: true,
      onLeaving,
    };
  },

  followModule(file, names) {
    for (const route of routesIn(file)) {
      const name = file.moduleOf(route.target);
      const isUnknown = targetOf(file, route) === null;
      const old = names.facts.renames.find(([module]) => module.endsWith(`.${name}`))?.[0];
      if (isUnknown && old)
        file.report(route.target, `this may be ${old}, but the alias of its scope is computed`);
      followRoute(file, route, names);
    }
    if (/\bscope\b/.test(file.text)) reportOtherMacros(file, names);
  },
};
