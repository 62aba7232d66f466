/** What stands at a place in a file, as something that can be renamed. */
import { calleeName } from "../names/call";
import { definitionAt } from "../names/definitions";
import { specHead } from "../names/shapes";
import { Role } from "../names/site";
import { UserError } from "../problems/problem";
import { atomName, isCall } from "../quoted/guards";
import { type AttributeNode, type Node, type VariableNode, is } from "../quoted/node";
import { nameRange } from "../quoted/positions/ranges";
import type { Code } from "../rewrite/code";
import type { Span } from "../rewrite/parts";
import { FRAMEWORKS } from "./frameworks/index";
import { routeAt, targetOf } from "./frameworks/phoenix-routes";
import { enclosing } from "./shapes";

/** `name` is the whole name, and `span` is as much of it as is written there. */
export type Target = { readonly name: string; readonly span: Span } & (
  | { readonly kind: "module" }
  | { readonly kind: "function"; readonly module: string; readonly arity: number }
  | { readonly kind: "attribute"; readonly node: AttributeNode }
  | { readonly kind: "variable"; readonly node: VariableNode }
);

function spanOf(node: Node): Span | null {
  if (node.kind === "alias") return node;
  if (node.kind === "atom" && node.meta.format !== "keyword")
    return { start: node.start + 1, end: node.end };
  const range = node.kind === "attribute" ? null : nameRange(node);
  return range && { start: range.start.offset, end: range.end.offset };
}

function moduleAt(code: Code, node: Node & { kind: "alias" }): string | null {
  for (const framework of FRAMEWORKS) {
    const relative = framework.relativeName?.(code, node, (module) => module);
    if (relative) return relative.module;
  }
  return code.moduleOf(node);
}

/** The function whose name `node` has: in a call, a definition, a spec or a route. */
function functionAt(
  code: Code,
  node: Node,
): { module: string | null; arity: number | null } | null {
  const { module } = code.scope(node);
  let above: Node | null = node;
  // The whole of a call is at most three nodes up, as in `&total/1` or `def total(a) when a`.
  for (let step = 0; above && step < 3; step++, above = code.parent(above)) {
    const definition = definitionAt(above);
    if (definition?.head === node) return { module, arity: definition.arities.at(-1) ?? null };
    const call = code.callAt(above);
    if (call?.callee === node && call.spelling !== "delegate") {
      const isUnresolved =
        call.receiver === null && call.module === null && call.reaches(module ?? "");
      return {
        module: isUnresolved && !code.scope(node).hiddenBy ? module : call.module,
        arity: call.arity,
      };
    }
    const route = routeAt(code, above);
    if (route?.kind === "verb" && route.action === node)
      return { module: targetOf(code, route), arity: 2 };
  }
  const attribute = enclosing(code, node, "spec", "callback", "macrocallback");
  const spec = attribute && specHead(attribute.args[0]);
  if (spec?.head === node) return { module, arity: spec.arity };
  const plug = code.parent(node);
  if (!isCall(plug, "plug") || plug.args[0] !== node) return null;
  return { module: code.providerOf(node, atomName(node) ?? "", 2), arity: 2 };
}

/** `null` where there is no name. Throws `UserError` for one whose meaning exfmt cannot tell. */
export function targetAt(code: Code, offset: number): Target | null {
  const node = code.nodes().findLast((each) => {
    // The cursor may be on the `@` of an attribute.
    if (offset < each.start - 1 || offset > each.end) return false;
    const span = spanOf(each);
    const reach = code.text[offset] === "@" ? 1 : 0;
    return span !== null && span.start - reach <= offset && offset <= span.end;
  });
  const span = node && spanOf(node);
  if (!node || !span) return null;
  if (node.kind === "alias") {
    const name = moduleAt(code, node);
    if (name === null) throw new UserError("exfmt cannot tell which module this is");
    return { kind: "module", name, span };
  }
  const name = calleeName(node) ?? atomName(node) ?? "";
  const parent = code.parent(node);
  if (is(parent, "attribute")) return { kind: "attribute", name, span, node: parent };
  const called = functionAt(code, node);
  if (called) {
    const { module, arity } = called;
    if (module === null || arity === null)
      throw new UserError(
        `exfmt cannot tell which function ${name} is here; rename it where it is defined`,
      );
    return { kind: "function", module, name, arity, span };
  }
  const isVariable = node.kind === "variable" && code.site(node).role !== Role.Name;
  return isVariable ? { kind: "variable", name, span, node } : null;
}
