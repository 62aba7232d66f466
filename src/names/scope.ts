/**
 * What names mean at one place in a file.
 *
 * A module's name is a string as Elixir prints it: `"Shop.Cart"`, or `":lists"` for an Erlang one.
 * A function is `"total/1"`.
 */
import { type CallNode, type Quoted, isNode } from "../quoted/node";
import { Atom } from "../quoted/values";
import { type ImportRule, NO_PROJECT, type ProjectView, type UsedModule } from "./project-view";

export interface Import {
  readonly module: string;
  /** The `import` or `use` that made it; `null` for Kernel's own, and for one in another file. */
  readonly node: CallNode | null;
  /** The functions listed under `only:`, or `null` if there is no such list. */
  readonly only: ReadonlySet<string> | null;
  readonly except: ReadonlySet<string>;
}

export interface Scope {
  /** What `__MODULE__` is; `null` outside a module and inside a `quote`. */
  readonly module: string | null;
  /** Short names, and the modules that they stand for; `null` where that is computed. */
  readonly aliases: ReadonlyMap<string, string | null>;
  readonly imports: readonly Import[];
  /** The `use` that may have added aliases and imports that exfmt cannot see, if there is one. */
  readonly hiddenBy: string | null;
  /** Whether the enclosing module or `quote` defines a function, such as `"total/1"`. */
  readonly defines: (signature: string) => boolean;
  /** @internal Inside a `quote`, the scope that `unquote` goes back to. */
  readonly outsideQuote: Scope | null;
  /** @internal The modules whose macros may be called, apart from those that are imported. */
  readonly required: readonly string[];
  /** @internal What the `use`s so far have given the enclosing module. */
  readonly uses: readonly UsedModule[];
  /** @internal All that may have added aliases and imports unseen. `hiddenBy` is the last. */
  readonly unread: readonly UnreadCode[];
  /** @internal */
  readonly project: ProjectView;
}

/** A `use` or other code whose effect on names exfmt cannot see. */
export interface UnreadCode {
  /** How a message names it, as in "`use Tesla`". */
  readonly label: string;
  /** A dependency knows only those of the project's modules that it is given. `null` for any. */
  readonly knows: readonly string[] | null;
}

export const FILE_SCOPE: Scope = {
  module: null,
  aliases: new Map(),
  imports: [{ module: "Kernel", node: null, only: null, except: new Set() }],
  hiddenBy: null,
  defines: () => false,
  outsideQuote: null,
  required: [],
  uses: [],
  unread: [],
  project: NO_PROJECT,
};

export function fileScope(project: ProjectView): Scope {
  return { ...FILE_SCOPE, project };
}

export function withUnread(scope: Scope, label: string, knows: UnreadCode["knows"] = null): Scope {
  return { ...scope, hiddenBy: label, unread: [...scope.unread, { label, knows }] };
}

/** The scope at the top of the template at `path`. */
export function templateScope(project: ProjectView, path: string): Scope {
  return (
    project.templateScope(path) ??
    withUnread(fileScope(project), "the module that embeds this template")
  );
}

/** The code that may have aliased or imported `module` unseen, if there is any. */
export function hiderOf(module: string, { unread, project }: Scope): string | null {
  const mayKnow = ({ knows }: UnreadCode): boolean =>
    knows === null ||
    knows.some((given) => isWithin(module, given)) ||
    project.summaryOf(module)?.origin !== "project";
  return unread.findLast(mayKnow)?.label ?? null;
}

/** Whether the macros of `module` can be called in `scope`. */
export function isRequired(scope: Scope, module: string): boolean {
  return (
    module === "Kernel.SpecialForms" ||
    module === "Application" ||
    scope.required.includes(module) ||
    scope.imports.some((each) => each.module === module)
  );
}

export const lastSegment = (module: string): string => module.slice(module.lastIndexOf(".") + 1);

export const isWithin = (module: string, parent: string): boolean =>
  module === parent || module.startsWith(`${parent}.`);

/** `base` and then the segments from the position `from` on. */
function joined(base: string | null, segments: readonly Quoted[], from: number): string | null {
  for (let at = from; base !== null && at < segments.length; at++)
    base += `.${(segments[at] as Atom).name}`;
  return base;
}

/** The module that an alias, an atom or `__MODULE__` names, or `null` for anything else. */
export function resolveModule(quoted: Quoted | undefined, scope: Scope): string | null {
  if (!isNode(quoted)) return null;
  if (quoted.kind === "variable") return quoted.form === "__MODULE__" ? scope.module : null;
  if (quoted.kind === "call" && quoted.form === "unquote" && scope.outsideQuote)
    return resolveModule(quoted.args[0], scope.outsideQuote);
  if (quoted.kind === "atom") {
    const { name } = quoted.args[0];
    if (name === "nil" || name === "true" || name === "false") return null;
    return name.startsWith("Elixir.") ? name.slice("Elixir.".length) : `:${name}`;
  }
  if (quoted.kind !== "alias") return null;
  const segments = quoted.args;
  const head = segments[0];
  if (!(head instanceof Atom)) return joined(resolveModule(head, scope), segments, 1);
  if (head.name === "Elixir" && segments.length > 1)
    return joined((segments[1] as Atom).name, segments, 2);
  const aliased = scope.aliases.get(head.name);
  return joined(aliased === undefined ? head.name : aliased, segments, 1);
}

/** The shortest way to write `module` in `scope`. */
export function shortestName(module: string, scope: Scope): string {
  let best = scope.aliases.has(module.split(".")[0]) ? `Elixir.${module}` : module;
  for (const [short, full] of scope.aliases) {
    if (full === null || (module !== full && !module.startsWith(`${full}.`))) continue;
    const name = short + module.slice(full.length);
    if (name.length < best.length || best.startsWith(":")) best = name;
  }
  return best;
}

export function admits({ only, except }: ImportRule, signature: string): boolean {
  return only ? only.has(signature) : !except.has(signature) && !signature.startsWith("_");
}
