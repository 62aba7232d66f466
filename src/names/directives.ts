/** How `alias`, `require`, `import`, `use` and `defmodule` change the scope after them. */
import { type CallNode, type Quoted, is } from "../quoted/node";
import { Atom } from "../quoted/values";
import { definedIn } from "./definitions";
import { type Import, type Scope, resolveModule } from "./scope";
import { entrySignature, findOption, listElements } from "./shapes";
import { atomName } from "../quoted/guards";

const TEST_IMPORTS = ["ExUnit.Assertions", "ExUnit.Callbacks", "ExUnit.Case", "ExUnit.DocTest"];

/** The standard `use`s, and what each imports. Any other may bring in anything. */
const KNOWN_USES = new Map<string, readonly string[]>([
  ...[
    "Agent",
    "Application",
    "DynamicSupervisor",
    "GenServer",
    "Mix.Project",
    "Mix.Task",
    "Task",
  ].map((module) => [module, []] as const),
  ["Mix.Config", ["Mix.Config"]],
  ["Supervisor", ["Supervisor.Spec"]],
  ["ExUnit.Case", TEST_IMPORTS],
]);

/** The modules that a directive names, each with the last segment that it was written with. */
function targets(target: Quoted, scope: Scope): { module: string | null; short: string | null }[] {
  const lastSegment = (name: string | null, written: Quoted): string | null => {
    if (name?.startsWith(":")) return null;
    if (name !== null) return name.slice(name.lastIndexOf(".") + 1);
    return is(written, "alias") ? (written.args.at(-1) as Atom).name : null;
  };
  if (!is(target, "multiAlias")) {
    const module = resolveModule(target, scope);
    return [{ module, short: lastSegment(module, target) }];
  }
  return target.args.map((member) => {
    const module = memberModule(target.form.args[0], member, scope);
    return { module, short: lastSegment(module, member) };
  });
}

function writtenName(alias: Quoted): string | null {
  const isPlain = is(alias, "alias") && alias.args.every((segment) => segment instanceof Atom);
  return isPlain ? alias.args.map((segment) => (segment as Atom).name).join(".") : null;
}

/** The module that `member` names in `base.{member}`. */
export function memberModule(base: Quoted, member: Quoted, scope: Scope): string | null {
  const prefix = resolveModule(base, scope);
  const suffix = writtenName(member);
  return prefix === null || suffix === null ? null : `${prefix}.${suffix}`;
}

function withAliases(scope: Scope, added: readonly [string, string | null][]): Scope {
  return added.length === 0 ? scope : { ...scope, aliases: new Map([...scope.aliases, ...added]) };
}

function afterAlias({ form, args }: CallNode, scope: Scope): Scope {
  const as = findOption(args.slice(1), "as");
  if (!as && form === "require") return scope;
  const added = targets(args[0], scope).flatMap(({ module, short }): [string, string | null][] => {
    const name = as ? writtenName(as.right) : short;
    return name === null ? [] : [[name, module]];
  });
  return withAliases(scope, added);
}

/** `undefined` if there is no such option or it is `:functions` or the like; `null` if computed. */
function listedUnder(node: CallNode, key: string): Set<string> | null | undefined {
  const option = findOption(node.args.slice(1), key);
  if (!option || is(option.right, "atom")) return undefined;
  const signatures = listElements(option.right)?.map(entrySignature);
  return signatures?.every((signature) => signature !== null) ? new Set(signatures) : null;
}

/** A second import of a module replaces the first, unless it only takes more away. */
function withImport(scope: Scope, module: string | null, node: CallNode): Scope {
  const only = listedUnder(node, "only");
  const except = listedUnder(node, "except");
  if (module === null || only === null || except === null) {
    return { ...scope, hiddenBy: "an `import` that is computed" };
  }
  const earlier = except ? scope.imports.find((each) => each.module === module) : undefined;
  const kept = earlier?.only && new Set([...earlier.only].filter((each) => !except?.has(each)));
  const added: Import = {
    module,
    node: kept ? earlier.node : node,
    only: only ?? kept ?? null,
    except: new Set([...(earlier?.except ?? []), ...(except ?? [])]),
  };
  return { ...scope, imports: [...scope.imports.filter((each) => each.module !== module), added] };
}

/** What each option of `use Bitwise` leaves out. The first that is set wins. */
const BITWISE_OPTIONS = [
  ["only_operators", "band/2 bnot/1 bor/2 bsl/2 bsr/2 bxor/2"],
  ["skip_operators", "&&&/2 <<</2 >>>/2 ^^^/2 |||/2 ~~~/1"],
];

function afterUseBitwise(node: CallNode, scope: Scope): Scope {
  const isSet = (key: string): boolean => atomName(findOption(node.args, key)?.right) === "true";
  const except = new Set(BITWISE_OPTIONS.find(([key]) => isSet(key))?.[1].split(" "));
  const others = scope.imports.filter(({ module }) => module !== "Bitwise");
  return { ...scope, imports: [...others, { module: "Bitwise", node, only: null, except }] };
}

function afterUse(node: CallNode, scope: Scope): Scope {
  const module = resolveModule(node.args[0], scope);
  if (module === "Bitwise") return afterUseBitwise(node, scope);
  const imported = KNOWN_USES.get(module ?? "");
  if (!imported) return { ...scope, hiddenBy: module === null ? "a `use`" : `\`use ${module}\`` };
  return imported.reduce((next, each) => withImport(next, each, node), scope);
}

/** The first segment of a nested module's name, which becomes an alias. */
function nestedHead(name: Quoted, scope: Scope): string | null {
  const head = is(name, "alias") ? name.args[0] : null;
  const isNested = scope.module !== null || scope.outsideQuote !== null;
  return isNested && head instanceof Atom && head.name !== "Elixir" ? head.name : null;
}

/** The name of the module that `defmodule`, `defprotocol` or `defimpl` defines. */
export function definedModule({ form, args }: CallNode, scope: Scope): string | null {
  const [name] = args;
  if (form === "defimpl") {
    const type = findOption(args.slice(1), "for");
    const parts = [
      resolveModule(name, scope),
      type ? resolveModule(type.right, scope) : scope.module,
    ];
    return parts.includes(null) ? null : parts.join(".");
  }
  if (nestedHead(name, scope) === null) return resolveModule(name, scope);
  return scope.module === null ? null : `${scope.module}.${writtenName(name)}`;
}

function afterModule(node: CallNode, scope: Scope): Scope {
  const head = node.form === "defimpl" ? null : nestedHead(node.args[0], scope);
  if (head === null) return scope;
  return withAliases(scope, [[head, scope.module === null ? null : `${scope.module}.${head}`]]);
}

export function scopeInsideModule(node: CallNode, scope: Scope): Scope {
  const defines = definedIn(node.args.slice(1));
  const inside = { ...afterModule(node, scope), module: definedModule(node, scope), defines };
  if (node.form !== "defprotocol") return inside;
  // A protocol has a `def` of its own, which takes just a head.
  const own = { module: "Protocol", node, only: new Set(["def/1"]), except: new Set<string>() };
  return { ...inside, imports: [own, ...inside.imports] };
}

/** Aliases and imports carry into a `quote`; the module and its functions do not. */
export function scopeInsideQuote(node: CallNode, scope: Scope): Scope {
  return { ...scope, module: null, defines: definedIn(node.args), outsideQuote: scope };
}

export function scopeAfter(statement: Quoted, scope: Scope): Scope {
  if (is(statement, "block"))
    return statement.args.reduce((next: Scope, each) => scopeAfter(each, next), scope);
  if (!is(statement, "call") || statement.args.length === 0) return scope;
  switch (statement.form) {
    case "alias":
    case "require":
      return afterAlias(statement, scope);
    case "import":
      return targets(statement.args[0], scope).reduce(
        (next, { module }) => withImport(next, module, statement),
        scope,
      );
    case "use":
      return afterUse(statement, scope);
    case "defmodule":
    case "defprotocol":
      return afterModule(statement, scope);
    default:
      return scope;
  }
}
