/** Reads a Phoenix router: its routes, the prefixes that its scopes give, and its helpers' names. */
import { lastSegment } from "../../names/scope";
import { findOption, listElements } from "../../names/shapes";
import { underscored } from "../../project/conventions";
import { atomName } from "../../quoted/guards";
import { type AliasNode, type CallNode, type Node, type Quoted, is } from "../../quoted/node";
import type { Code } from "../../rewrite/code";
import { enclosing, optionOf } from "../shapes";

const VERBS = "get post put patch delete options head connect trace match".split(" ");
const RESOURCE_ACTIONS = "index edit new show create update delete".split(" ");

export interface Route {
  readonly call: CallNode;
  readonly kind: "verb" | "resources" | "live" | "forward";
  readonly target: AliasNode;
  readonly action: Quoted | undefined;
  /** Where its options are, or would be, among the call's arguments. */
  readonly optionsAt: number;
}

export function routeAt(code: Code, call: Node | null): Route | null {
  if (!is(call, "call")) return null;
  const { form, args } = call;
  const isOther = form === "resources" || form === "live" || form === "forward";
  const at = form === "match" ? 2 : 1;
  const [path, target, next] = args.slice(at - 1);
  if ((!isOther && !VERBS.includes(form)) || !is(target, "alias")) return null;
  const isInRouter =
    (is(path, "string") && String(path.args[0]).startsWith("/")) ||
    enclosing(code, call, "scope") !== null ||
    code.scope(call).uses.some(({ module }) => module === "Phoenix.Router");
  if (!isInRouter || code.scope(call).defines(`${form}/${args.length}`)) return null;
  const kind = isOther ? form : "verb";
  const hasAction = kind === "verb" || (kind === "live" && !listElements(next));
  const optionsAt = at + (hasAction || kind === "forward" ? 2 : 1);
  return { call, kind, target, action: hasAction ? next : undefined, optionsAt };
}

export function routesIn(code: Code): Route[] {
  return code.nodes("call").flatMap((call) => routeAt(code, call) ?? []);
}

/** What a `scope`, or a `resources` for the routes in its block, says under `alias:`. */
export function scopeAlias(call: CallNode): Quoted | undefined {
  if (!findOption(call.args, "do")) return undefined;
  if (call.form === "scope" && is(call.args[1], "alias")) return call.args[1];
  const isScope = call.form === "scope" || call.form === "resources";
  return isScope ? findOption(call.args, "alias")?.right : undefined;
}

/** The `scope`s and `resources` around a call, the outermost first. */
function scopesAround(code: Code, call: Node): CallNode[] {
  const outer = enclosing(code, call, "scope", "resources");
  return outer ? [...scopesAround(code, outer), outer] : [];
}

const joined = (prefix: string, name: string): string => (prefix ? `${prefix}.${name}` : name);

/** The prefix that the scopes around a call give, before a rename and after it; `null` if computed. */
export function prefixesAt(
  code: Code,
  call: Node,
  renamed: (module: string) => string,
): { before: string; after: string } | null {
  let [before, after]: (string | null)[] = ["", ""];
  for (const scope of scopesAround(code, call)) {
    const alias = scopeAlias(scope);
    if (alias === undefined) continue;
    const name = is(alias, "alias") ? code.moduleOf(alias) : null;
    if (atomName(alias) === "false") [before, after] = ["", ""];
    else if (name === null || before === null || after === null) [before, after] = [null, null];
    else {
      before = joined(before, name);
      const wanted = renamed(before);
      after = after === "" || wanted.startsWith(`${after}.`) ? wanted : joined(after, name);
    }
  }
  return before === null || after === null ? null : { before, after };
}

/** Whether a route has `alias: false`, so that no scope's prefix applies. */
export function isUnscoped({ kind, call, optionsAt }: Route): boolean {
  const option = findOption(call.args.slice(optionsAt), "alias");
  return (kind === "verb" || kind === "forward") && atomName(option?.right) === "false";
}

/** The controller, LiveView or plug that a route leads to. */
export function targetOf(code: Code, route: Route): string | null {
  const name = code.moduleOf(route.target);
  const prefix = isUnscoped(route) ? "" : prefixesAt(code, route.call, (each) => each)?.before;
  return name === null || prefix === undefined ? null : joined(prefix, name);
}

/** The actions that a route leads to. */
export function actionsOf({ kind, call, action }: Route): string[] {
  if (kind !== "resources") return kind === "verb" ? [atomName(action) ?? ""] : [];
  const [only, except] = ["only", "except"].map((key) => {
    const value = optionOf(call, key);
    if (is(value, "sigil")) return value.args[0].args.join(" ").split(/\s+/);
    return listElements(value)?.map(atomName);
  });
  const isSingleton = atomName(optionOf(call, "singleton")) === "true";
  return RESOURCE_ACTIONS.filter(
    (each) =>
      (only?.includes(each) ?? true) &&
      !except?.includes(each) &&
      !(isSingleton && each === "index"),
  );
}

/** `user` for `ShopWeb.UserController`, with the suffix `Controller`. */
export function resourceName(module: string, suffix: string): string {
  const name = lastSegment(module);
  return underscored(name.endsWith(suffix) ? name.slice(0, -suffix.length) : name);
}

/** The name that a route gives its helper when it has no `as:`. It is empty if there is none. */
export function derivedHelper({ kind }: Route, module: string): string {
  if (kind !== "live") return resourceName(module, "Controller");
  const segments = module.split(".");
  const first = segments.findIndex((each) => each.endsWith("Live"));
  const named = first < 0 ? [] : segments.slice(first).map((each) => resourceName(each, "Live"));
  return named.filter(Boolean).join("_");
}

/** The `as:` of a scope or a route, or the `name:` of a `resources`, if it has one. */
export function givenHelper({ form, args }: CallNode): string | undefined {
  const value = (
    findOption(args, "as") ?? (form === "resources" ? findOption(args, "name") : undefined)
  )?.right;
  if (value === undefined) return undefined;
  return is(value, "string") ? String(value.args[0]) : (atomName(value) ?? "");
}

/** A route's whole helper, as `admin_user` is that of `admin_user_path`. */
export function helperOf(code: Code, route: Route): string {
  let parts: string[] = [];
  for (const call of [...scopesAround(code, route.call), route.call]) {
    const each = routeAt(code, call);
    const part = givenHelper(call) ?? (each && derivedHelper(each, targetOf(code, each) ?? ""));
    if (part === "false") parts = [];
    else if (part) parts.push(part);
  }
  return parts.join("_");
}
