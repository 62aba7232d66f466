/**
 * `PageController` renders with `PageHTML`, `PageJSON` or `PageView`, and `render(conn, :index)`
 * calls their `index/1`.
 */
import { calleeName } from "../../names/call";
import { definitionAt } from "../../names/definitions";
import { lastSegment } from "../../names/scope";
import { asPair, findOption, listElements } from "../../names/shapes";
import { stemOf } from "../../project/conventions";
import * as build from "../../quoted/building/builders";
import { update } from "../../quoted/building/construct";
import { atomName } from "../../quoted/guards";
import { type Node, type Quoted, is, isNode } from "../../quoted/node";
import { childrenOf } from "../../quoted/walking/rebuild";
import type { Code } from "../../rewrite/code";
import type { Call } from "../../names/call";
import type { FunctionNames, Verdict } from "../function-names";
import {
  addOptions,
  callsNamed,
  callsOf,
  enclosing,
  hasPlainOptions,
  moduleThrough,
  pipelineBefore,
  siblingsOf,
} from "../shapes";
import { problemAt, problemIn } from "../survey";
import type { Framework } from "./framework";
import { resourceName } from "./phoenix-routes";

const SUFFIXES = ["HTML", "JSON", "View"];
const VIEW = /^(.+?)(HTML|JSON|View)$/;
const LAYOUT_SETTERS = /^(?:put_(?:new_|root_)?layout|plug|use|live_session)$/;

const baseOf = (controller: string): string => controller.replace(/Controller$/, "");

function namesOwnerWithin(quoted: Quoted, names: FunctionNames): boolean {
  if (is(quoted, "alias")) return names.namesOwner(quoted);
  return childrenOf(quoted).some((child) => namesOwnerWithin(child, names));
}

/** Whether a controller's `render` goes to the function's module. `format` is that of `"a.html"`. */
function rendersWithOwner(
  { callee, args }: Call,
  format: string | null,
  names: FunctionNames,
): Verdict {
  const { code, facts } = names;
  const [, base, suffix] = VIEW.exec(facts.module) ?? [];
  if (format !== null && suffix && suffix !== "View" && format !== suffix.toLowerCase())
    return false;
  const steps = [...pipelineBefore(code, callee), args?.[0] ?? []];
  const put = steps.findLast((step) => calleeName(step) === "put_view");
  if (put) return namesOwnerWithin(put, names);

  const controller = code.scope(callee).module;
  const isDefault =
    controller !== null && baseOf(controller) === base && controller !== facts.module;
  // A `put_view` that leads straight to a `render` of its own has no bearing on the others.
  const puts = [...code.text.matchAll(/put_(?:new_)?view\b(?!.*\s*\|>.*\brender\b).*/g)];
  if (puts.some(([line]) => isDefault || line.includes(lastSegment(facts.module))))
    return "a `put_view` may choose another module";
  if (!isDefault) return false;
  const sibling = SUFFIXES.map((each) => base + each).find((view) => {
    if (format !== null || view === facts.module) return false;
    const summary = code.project.summaryOf(view);
    const templates = summary?.path ? code.project.templatesOf(view, summary.path) : null;
    const isEmbedded = templates?.some(({ path }) => stemOf(path) === facts.name);
    return summary?.exports?.has(`${facts.name}/1`) || isEmbedded;
  });
  return sibling ? `${sibling} renders it too, so both need the new name` : true;
}

const isControllersRender = ({ module, arity }: Call): boolean =>
  (module === null || module === "Phoenix.Controller") && (arity === 2 || arity === 3);

/** Whether `node` follows the module in a layout's `{Layouts, :root}`. */
function isLayout(code: Code, node: Node): boolean {
  const tuple = code.parent(node);
  if (!is(tuple, "tuple") || siblingsOf(code, node).length !== 2) return false;
  let call = code.parent(tuple);
  while (is(call, "list") || is(call, "tuple")) call = code.parent(call);
  const isKeyed = /layout$/.test(atomName(siblingsOf(code, tuple)[0]) ?? "");
  return (
    isKeyed ||
    (!!call && LAYOUT_SETTERS.test(calleeName(call) ?? "") && code.textOf(call).includes("layout"))
  );
}

export const phoenixViews: Framework = {
  roleOf: ({ module }, signature) =>
    signature === "render/2" && VIEW.test(module) ? "what Phoenix calls in a view" : null,

  verdictOnAtom({ atom, before }, names) {
    return isLayout(names.code, atom) ? names.hasArity(1) && names.namesOwner(before) : undefined;
  },

  mayConcern: ({ module, name }) => {
    const [, base] = VIEW.exec(module) ?? [];
    return [
      ...(base ? [`${lastSegment(base)}Controller`] : []),
      ...(name === "app" ? ["layouts:"] : []),
    ];
  },

  followFunction(file, names, settle) {
    const { name, newName, isPrivate, module } = names.facts;
    if (!names.hasArity(1) || isPrivate) return;
    /** The format in `"index.html"`, `null` in `"index"`, and `undefined` for another name. */
    const formatIn = (node: Quoted): string | null | undefined => {
      const [stem, format = null] = is(node, "string") ? String(node.args[0]).split(".") : [];
      return stem === name ? format : undefined;
    };
    const renameString = (node: Node & { kind: "string" }): void =>
      file.replace(node, update(node, { args: [String(node.args[0]).replace(name, newName)] }));

    for (const call of callsNamed(file, "render").filter(isControllersRender)) {
      const template = call.args?.[1];
      if (atomName(template) === name && isNode(template)) {
        settle(template, rendersWithOwner(call, null, names), () =>
          file.replace(template, build.atom(newName)),
        );
      } else if (is(template, "string")) {
        const format = formatIn(template);
        settle(template, format !== undefined && rendersWithOwner(call, format, names), () =>
          renameString(template),
        );
      } else if (!is(template, "atom") && !is(call.args?.[0], "alias")) {
        // With assigns alone, the template has the action's name.
        const isImplied = !isNode(template) || is(template, "list") || is(template, "map");
        const action = definitionAt(enclosing(file, call.node, "def") ?? call.node)?.name ?? name;
        const mayBeIt =
          (!isImplied || action === name) && rendersWithOwner(call, null, names) !== false;
        settle(call.callee, mayBeIt && "its template is not written out");
      }
    }
    for (const string of file.nodes("string").filter((each) => formatIn(each) !== undefined)) {
      const siblings = siblingsOf(file, string);
      if (!names.namesOwner(siblings[siblings.indexOf(string) - 1])) continue;
      const isRendered = /^render(?:_to_\w+)?$/.test(calleeName(file.parent(string) ?? []) ?? "");
      settle(string, isRendered || isLayout(file, string) || "it is only data here", () =>
        renameString(string),
      );
    }
    // `layouts: [html: Layouts]` stands for `{Layouts, :app}`.
    for (const use of name === "app" ? callsOf(file, "use") : []) {
      const layouts = listElements(findOption(use.args, "layouts")?.right) ?? [];
      for (const layout of layouts.map((entry) => asPair(entry)?.right))
        if (isNode(layout) && file.moduleOf(layout) === module)
          file.replace(layout, build.tuple([layout, build.atom(newName)]));
    }
  },

  companions: (module, newModule) =>
    module.endsWith("Controller")
      ? SUFFIXES.map((suffix) => [baseOf(module) + suffix, baseOf(newModule) + suffix])
      : [],

  /** `render_many(users, UserView, "user.json")` passes each one under the view's name. */
  followModule(file, names) {
    for (const { node, args } of callsNamed(file, "render_many", "render_one")) {
      const view = moduleThrough(file, args?.[1]);
      if (!args || view === null || findOption(args.slice(3), "as")) continue;
      const old = resourceName(view, "View");
      if (old === resourceName(names.renamed(view), "View")) continue;
      if (hasPlainOptions(args, 3)) addOptions(file, args, 3, { as: build.atom(old) });
      else file.report(node, `this passes its data as :${old} by the view's name, which changes`);
    }
  },

  inspectModule({ module, newModule, code, at, sources, renamed }, { risks }) {
    const [, base, suffix] = VIEW.exec(module) ?? [];
    if (base === undefined) return;
    const controller = `${base}Controller`;
    const path = sources.ownSummary(controller)?.path;
    const isErrorView =
      lastSegment(module) === "ErrorView" && lastSegment(newModule) !== "ErrorView";
    if (isErrorView && !sources.has((text) => text.includes("render_errors")))
      risks.push(
        problemAt(code, at, "the endpoint will look for an ErrorView; configure `render_errors:`"),
      );
    const sought = path
      ? baseOf(renamed(controller)) + suffix
      : renamed(base.replace(/\.\w+$/, "")) + ".LayoutView";
    if (sought === newModule) return;
    const text = path ? sources.read(path) : "";
    if (path && /\brender\b/.test(text)) {
      const message = `this controller will look for ${sought}; rename the controller, which takes its views along, or add \`plug :put_view\``;
      risks.push(problemIn(path, text, text.search(/\brender\b/), message));
    } else if (!path && lastSegment(module) === "LayoutView") {
      risks.push(problemAt(code, at, `controllers will look for their layout in ${sought}`));
    }
  },
};
