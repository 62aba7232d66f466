/** What each construct makes of its children: which are patterns, guards, names or new scopes. */
import { type BinaryNode, type CallNode, type ClauseNode, Flag, type Node } from "../quoted/node";
import { type Quoted, is, isBareList, isNode } from "../quoted/node";
import { outerEnd } from "../quoted/positions/extent";
import { childrenOf } from "../quoted/walking/rebuild";
import { MODULE_DEFINERS, isDefinition } from "./definitions";
import { scopeAfter, scopeInsideModule, scopeInsideQuote } from "./directives";
import { findOption } from "./shapes";
import { In, Role, type Site, type Visit } from "./site";
import { isOperator, isRemoteCall } from "../quoted/guards";

export const TYPESPECS = new Set("spec type typep opaque callback macrocallback".split(" "));
const TAKES_PATTERN = new Set(
  "match? destructure assert_receive assert_received refute_receive refute_received".split(" "),
);
/** These run their blocks where they stand. Any other macro may save its block for run time. */
const RUNS_IN_PLACE = new Set("case cond describe for if receive try unless with".split(" "));

/** Where the pattern for a test's context stands, if the macro has a block after it. */
export const CONTEXT_POSITIONS = new Map([
  ["test", 1],
  ["property", 1],
  ["setup", 0],
  ["setup_all", 0],
]);

const TIMING = In.CompileTime | In.ModuleBody;

/** The `in` under `a not in b` or `not a in b`, which has no text to itself. */
export function hasImplicitOperand(node: Node): boolean {
  if (node.kind !== "unary" || (node.form !== "not" && node.form !== "!")) return false;
  const [operand] = node.args;
  return isOperator(operand, "in") && outerEnd(operand) === operand.end;
}

/** The `name` of `&name/1`, `&Mod.name/1` or `&+/2`, and the arity. */
export function capturedName(body: Quoted): { callee: Node; arity: number } | null {
  if (!isOperator(body, "/")) return null;
  const [callee, arity] = body.args;
  const isName = is(callee, "variable") || (is(callee, "remoteCall") && callee.args.length === 0);
  return isName && is(arity, "integer") ? { callee, arity: Number(arity.args[0]) } : null;
}

function visitDefinition({ scope, flags }: Site, { form, args }: CallNode, visit: Visit): void {
  const inner = (flags & ~TIMING) | (form.startsWith("defmacro") ? In.CompileTime : 0);
  visit(args[0], scope, inner, Role.Head);
  visit(args.slice(1), scope, inner, Role.Code);
}

/** Whether a call's first argument is a pattern, as that of `match?` is. */
function takesPattern(call: Quoted): boolean {
  return is(call, "call") ? TAKES_PATTERN.has(call.form) : isRemoteCall(call, "Kernel", "match?");
}

/** The position of the argument that is a pattern, or -1. */
export function patternPosition(call: Node, role: Role): number {
  if (role === Role.PipeStep) return -1;
  if (takesPattern(call)) return 0;
  if (call.kind !== "call") return -1;
  const position = CONTEXT_POSITIONS.get(call.form) ?? -1;
  return position >= 0 && findOption(call.args.slice(position + 1), "do") ? position : -1;
}

function visitArguments({ scope, flags, role }: Site, call: Node, visit: Visit): void {
  const args = call.args as readonly Quoted[];
  const pattern = args[patternPosition(call, role)];
  const isUnknownMacro =
    call.kind === "call" ? !RUNS_IN_PLACE.has(call.form) : call.flags & Flag.DoEnd;
  for (const argument of args) {
    const isSaved =
      flags & In.ModuleBody &&
      isUnknownMacro &&
      (is(argument, "fn") || is(argument, "capture") || findOption([argument], "do"));
    const own = argument === pattern ? flags | In.Pattern : flags;
    visit(argument, scope, isSaved ? own & ~TIMING : own, Role.Code);
  }
}

/** Only the body is quoted. The options, `bind_quoted` above all, run where the `quote` stands. */
function visitQuote({ scope, flags }: Site, call: CallNode, visit: Visit): void {
  const inside = scopeInsideQuote(call, scope);
  const body = findOption(call.args, "do")?.right;
  for (const child of call.args
    .flat()
    .flatMap((each) => (isNode(each) ? [each] : childrenOf(each)))) {
    const isQuoted = child === body || findOption([child], "do") !== undefined;
    visit(child, isQuoted ? inside : scope, isQuoted ? In.Quote : flags, Role.Code);
  }
}

function visitCall(site: Site, call: CallNode, visit: Visit): void {
  const { scope, flags, role } = site;
  const { form, args } = call;
  if (form === "unquote" || form === "unquote_splicing") {
    visit(args, scope.outsideQuote ?? scope, In.CompileTime, Role.Code);
  } else if (role === Role.Head) {
    visit(args, scope, flags | In.Pattern, Role.Code);
  } else if (role === Role.Name || role === Role.Specifier || args.length === 0) {
    visit(args, scope, flags, Role.Code);
  } else if (isDefinition(call)) {
    visitDefinition(site, call, visit);
  } else if (MODULE_DEFINERS.has(form)) {
    const body = findOption(args.slice(1), "do")?.right;
    const inside = scopeInsideModule(call, scope);
    for (const child of args.flat().flatMap((each) => (isNode(each) ? [each] : childrenOf(each)))) {
      visit(
        child,
        child === body ? inside : scope,
        child === body ? flags | TIMING : flags,
        Role.Code,
      );
    }
  } else if (form === "quote") {
    visitQuote(site, call, visit);
  } else {
    visitArguments(site, call, visit);
  }
}

function visitBinary(
  { scope, flags, role, parent }: Site,
  { form, args }: BinaryNode,
  visit: Visit,
): void {
  const [left, right] = args;
  const both = (leftFlags: number, leftRole: Role, rightFlags: number, rightRole: Role): void => {
    visit(left, scope, leftFlags, leftRole);
    visit(right, scope, rightFlags, rightRole);
  };
  const Code = Role.Code;
  const outOfPattern = flags & ~In.Pattern;
  const isSegment = parent?.node.kind === "bitstring" || isOperator(parent?.node, "<-");

  if (role === Role.Captured) both(flags, Role.Name, flags, Code);
  else if (role === Role.Specifier) both(flags, role, flags, role);
  else if (role === Role.Implicit && form === "::") both(flags, role, flags, role);
  else if (flags & In.Typespec) both(flags, Code, flags, Code);
  else if (form === "when")
    both(flags, role === Role.Head ? role : Code, outOfPattern | In.Guard, Code);
  else if (role === Role.Head) both(flags | In.Pattern, Code, flags | In.Pattern, Code);
  else if (form === "=" || form === "<-") both(flags | In.Pattern, Code, flags, Code);
  else if (form === "\\\\") both(flags, Code, outOfPattern, Code);
  else if (form === "|>")
    both(takesPattern(right) ? flags | In.Pattern : flags, Code, flags, Role.PipeStep);
  else both(flags, Code, flags, form === "::" && isSegment ? Role.Specifier : Code);
}

/** The heads of `cond` and of a `receive`'s `after` are expressions; all others are patterns. */
export function matchesPatterns(owner: Node | null | undefined, clause: ClauseNode): boolean {
  if (!is(owner, "call")) return true;
  const timeout = findOption(owner.args, "after")?.right;
  return owner.form !== "cond" && !(isBareList(timeout) && timeout.includes(clause));
}

export function visitChildren(site: Site, visit: Visit): void {
  const { node, flags, role } = site;
  let { scope } = site;
  if (typeof node.form !== "string") {
    visit(node.form, scope, flags, is(node.form, "dot") ? Role.Implicit : role);
  }
  switch (node.kind) {
    case "variable":
      return;
    case "call":
      return visitCall(site, node, visit);
    case "binary":
      return visitBinary(site, node, visit);
    case "remoteCall":
      return visitArguments(site, node, visit);
    case "nestedCall":
      return visit(node.args, scope, role === Role.Head ? flags | In.Pattern : flags, Role.Code);
    case "block":
      for (const statement of node.args) {
        visit(statement, scope, flags, Role.Code);
        scope = scopeAfter(statement, scope);
      }
      return;
    case "clause":
      visit(
        node.args[0],
        scope,
        !(flags & In.Typespec) && matchesPatterns(site.parent?.node, node)
          ? flags | In.Pattern
          : flags,
        Role.Code,
      );
      return visit(node.args[1], scope, flags, Role.Code);
    case "bitstring":
      // In `for <<a, b <- bytes>>` the `<-` holds only the last segment of the pattern.
      if (!isOperator(node.args.at(-1), "<-")) return visit(node.args, scope, flags, Role.Code);
      visit(node.args.slice(0, -1), scope, flags | In.Pattern, Role.Code);
      return visit(node.args.slice(-1), scope, flags, Role.Code);
    case "guard":
      visit(node.args.slice(0, -1), scope, flags, Role.Code);
      return visit(node.args.slice(-1), scope, (flags & ~In.Pattern) | In.Guard, Role.Code);
    case "attribute": {
      const [named] = node.args;
      if (!is(named, "call")) return visit(named, scope, flags, Role.Name);
      const meaning = TYPESPECS.has(named.form) ? In.Typespec : In.CompileTime;
      return visit(named, scope, (flags & ~TIMING) | meaning, Role.Name);
    }
    case "capture":
      return visit(node.args, scope, flags, capturedName(node.args[0]) ? Role.Captured : Role.Code);
    case "interpolatedString":
    case "interpolatedCharlist":
    case "interpolatedAtom":
    case "sigil":
      return visit(node.args, scope, flags, Role.Implicit);
    default:
      return visit(node.args, scope, flags, hasImplicitOperand(node) ? Role.Implicit : Role.Code);
  }
}
