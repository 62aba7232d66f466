/**
 * One notion of a call, whatever its spelling. These are all calls of `String.to_atom/1`:
 *
 *     String.to_atom(s)      s |> Str.to_atom      &String.to_atom/1      to_atom s
 *     apply(String, :to_atom, [s])                 defdelegate to_atom(s), to: String
 */
import { type CallNode, type Node, type Quoted, is } from "../quoted/node";
import { Atom } from "../quoted/values";
import { type ExportsLookup, binding, importOf, nearBinding } from "./bindings";
import { definitionAt } from "./definitions";
import { hiderOf, resolveModule } from "./scope";
import { findOption, listElements } from "./shapes";
import { In, Role, type Site } from "./site";
import { capturedName } from "./site-rules";
import { atomName, isCall, isOperator } from "../quoted/guards";

export type CallSpelling =
  | "plain"
  | "piped"
  /** `&Mod.name/1`. In `&Mod.name(&1)` the call is a plain one. */
  | "capture"
  /** `apply/3` or `Function.capture/3`, with a literal module and name. */
  | "apply"
  | "delegate"
  /** An operator or a sigil. */
  | "operator"
  /** `<.name>` or `<Mod.name>` in a template. */
  | "component";

interface CallParts {
  readonly spelling: CallSpelling;
  readonly callee: Node;
  readonly receiver: Quoted | null;
  readonly name: string;
  readonly arity: number | null;
  readonly args: readonly Quoted[] | null;
}

const MOST_SPLICED = 8;

const isSplice = (argument: Quoted): boolean => isCall(argument, "unquote_splicing", 1);

export class Call {
  /** The whole expression: the `|>` of a piped call, the `&` of a capture. */
  readonly node: Node;
  readonly spelling: CallSpelling;
  /** The node that has the name in it: a call, a variable, or the atom given to `apply` or `as:`. */
  readonly callee: Node;
  /** The module as it is written; `null` for a local call. */
  readonly receiver: Quoted | null;
  readonly name: string;
  /** Counts a piped value. `null` with `unquote_splicing`, or an `apply` with no literal list. */
  readonly arity: number | null;
  /** A piped value comes first. `null` where there are none to see, as in a capture. */
  readonly args: readonly Quoted[] | null;

  /** @internal */
  constructor(
    /** @internal */ readonly site: Site,
    parts: CallParts,
    /** @internal */ readonly exportsOf: ExportsLookup,
  ) {
    this.node = site.node;
    this.spelling = parts.spelling;
    this.callee = parts.callee;
    this.receiver = parts.receiver;
    this.name = parts.name;
    this.arity = parts.arity;
    this.args = parts.args;
  }

  /** The module that it reaches, or `null` if exfmt cannot tell. */
  get module(): string | null {
    const { scope } = this.site;
    if (this.receiver !== null) return resolveModule(this.receiver, scope);
    return binding(scope, this.name, this.localArity, this.exportsOf)?.module ?? null;
  }

  /** @internal The arity by which a local call is looked up: if unknown, the least that is found. */
  get localArity(): number {
    if (this.arity !== null) return this.arity;
    const least = this.args?.filter((argument) => !isSplice(argument)).length ?? 0;
    for (let arity = least; arity <= least + MOST_SPLICED; arity++)
      if (binding(this.site.scope, this.name, arity, this.exportsOf)) return arity;
    return least;
  }

  /** Whether it reaches `module`, supposing that `module` has a function of its name and arity. */
  reaches(module: string): boolean {
    const { scope } = this.site;
    if (this.receiver !== null) return resolveModule(this.receiver, scope) === module;
    const near = nearBinding(scope, this.name, this.localArity);
    if (near) return near.module === module;
    if (module === "Kernel") return false;
    if (module === scope.module) return this.module === null;
    return importOf(module, scope, this.name, this.localArity, this.exportsOf) !== null;
  }

  /** If it does not surely reach `module` but might, what stands in the way of knowing. */
  doubt(module: string): string | null {
    const { scope, flags } = this.site;
    const { receiver } = this;
    if (receiver === null) {
      if (this.reaches(module) || this.module !== null) return null;
      if (flags & In.Quote) return "it is in a `quote`, so it depends on the caller's imports";
      const hider = hiderOf(module, scope);
      return hider && `${hider} may import it`;
    }
    const head = is(receiver, "alias") ? receiver.args[0] : null;
    const isUnaliased = head instanceof Atom && !scope.aliases.has(head.name);
    const isSuffix = isUnaliased && module.endsWith(`.${this.module}`);
    if (!isSuffix) return null;
    const hider = hiderOf(module, scope);
    return hider && `${hider} may alias ${head.name}`;
  }
}

/** The name in a local or remote call, or in what stands for one after `|>` or `&`. */
export function calleeName(callee: Quoted): string | null {
  if (is(callee, "remoteCall")) return (callee.form.args[1] as Atom).name;
  return is(callee, "call") || is(callee, "variable") ? callee.form : null;
}

function named(
  spelling: CallSpelling,
  callee: Node,
  args: readonly Quoted[] | null,
  arity: number,
): CallParts | null {
  const name = calleeName(callee);
  const receiver = callee.kind === "remoteCall" ? callee.form.args[0] : null;
  if (name === null) return null;
  return { spelling, callee, receiver, name, arity: args?.some(isSplice) ? null : arity, args };
}

/** A node as a call, by its shape alone. */
export function writtenCall(node: Node): CallParts | null {
  switch (node.kind) {
    case "call":
    case "remoteCall":
      return named("plain", node, node.args, node.args.length);
    case "capture": {
      const captured = capturedName(node.args[0]);
      return captured && named("capture", captured.callee, null, captured.arity);
    }
    case "binary":
    case "unary":
    case "sigil": {
      if (!isOperator(node, "|>")) {
        const { form: name, args } = node;
        return {
          spelling: "operator",
          callee: node,
          receiver: null,
          name,
          arity: args.length,
          args,
        };
      }
      const [subject, step] = node.args as readonly [Quoted, Node];
      const args = [subject, ...(step.kind === "variable" ? [] : step.args)];
      return named("piped", step, args, args.length);
    }
    default:
      return null;
  }
}

function delegated(node: CallNode): CallParts | null {
  const definition = definitionAt(node);
  const receiver = findOption(node.args.slice(1), "to")?.right;
  const as = findOption(node.args.slice(1), "as")?.right as Node | undefined;
  const name = as ? atomName(as) : definition?.name;
  if (!definition || !receiver || !name) return null;
  const arity = definition.arities.at(-1) as number;
  return { spelling: "delegate", callee: as ?? definition.head, receiver, name, arity, args: null };
}

function applied(outer: Call): CallParts | null {
  const isApply = outer.name === "apply" && (outer.reaches("Kernel") || outer.reaches(":erlang"));
  if (!isApply && !(outer.name === "capture" && outer.reaches("Function"))) return null;
  const [receiver, callee, last] = outer.args as readonly Node[];
  const name = atomName(callee);
  if (name === null) return null;
  const elements = isApply ? listElements(last) : null;
  const args =
    elements && !isOperator(elements.at(-1), "|") && !elements.some(isSplice) ? elements : null;
  const arity = !isApply && is(last, "integer") ? Number(last.args[0]) : (args?.length ?? null);
  return { spelling: "apply", callee, receiver, name, arity, args };
}

/** The names under which a call of another function hides. */
export const INDIRECT: ReadonlySet<string> = new Set(["apply", "capture", "defdelegate"]);

/** The call at a site, unless its module is only known at run time, as in `mod.name()`. */
export function callAt(site: Site, exportsOf: ExportsLookup, isComponent: boolean): Call | null {
  const { node, role, flags, scope } = site;
  if (role !== Role.Code || flags & In.Typespec) return null;
  const make = (parts: CallParts | null): Call | null => {
    if (!parts || (parts.receiver !== null && resolveModule(parts.receiver, scope) === null))
      return null;
    return new Call(site, parts, exportsOf);
  };
  if (isComponent) return make(named("component", node, null, 1));
  const call = make(writtenCall(node));
  if (call?.name === "defdelegate" && node.kind === "call") return make(delegated(node)) ?? call;
  return call?.args?.length === 3 ? (make(applied(call)) ?? call) : call;
}
