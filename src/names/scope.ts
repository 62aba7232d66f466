/**
 * What names mean at one place in a file.
 *
 * A module's name is a string as Elixir prints it: `"Shop.Cart"`, or `":lists"` for an Erlang one.
 * A function is `"total/1"`.
 */
import { type CallNode, type Quoted, isNode } from "../quoted/node";
import { Atom } from "../quoted/values";
import { STANDARD_EXPORTS } from "./standard-library";

export interface Import {
  readonly module: string;
  /** The `import` or `use` that made it; `null` for Kernel's own. */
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
}

export const FILE_SCOPE: Scope = {
  module: null,
  aliases: new Map(),
  imports: [{ module: "Kernel", node: null, only: null, except: new Set() }],
  hiddenBy: null,
  defines: () => false,
  outsideQuote: null,
};

function joined(base: string | null, segments: readonly Quoted[]): string | null {
  if (base === null || segments.length === 0) return base;
  return [base, ...segments.map((segment) => (segment as Atom).name)].join(".");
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
  const [head, ...rest] = quoted.args;
  if (!(head instanceof Atom)) return joined(resolveModule(head, scope), rest);
  if (head.name === "Elixir" && rest.length > 0)
    return joined((rest[0] as Atom).name, rest.slice(1));
  const aliased = scope.aliases.get(head.name);
  return joined(aliased === undefined ? head.name : aliased, rest);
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

export function admits({ only, except }: Import, signature: string): boolean {
  return only ? only.has(signature) : !except.has(signature) && !signature.startsWith("_");
}

const standardSets = new Map<string, ReadonlySet<string>>();

/** What a module of Elixir's own exports, or `null` if it is not one that exfmt has a list for. */
export function standardExports(module: string): ReadonlySet<string> | null {
  const listed = STANDARD_EXPORTS.get(module);
  if (listed === undefined) return null;
  let exports = standardSets.get(module);
  if (!exports) {
    const signatures = listed.split(" ").flatMap((entry) => {
      const name = entry.slice(0, entry.lastIndexOf("/") + 1);
      return entry
        .slice(name.length)
        .split(",")
        .map((arity) => name + arity);
    });
    standardSets.set(module, (exports = new Set(signatures)));
  }
  return exports;
}
