/**
 * Takes the steps of a directive in a scope. For a `use` that means the steps of the `quote`s that
 * it leads to, so after `use ShopWeb, :html` the scope has their aliases and imports.
 */
import type { CallNode } from "../quoted/node";
import { knownSummary } from "./known-summaries";
import { CALLER, type Expansion, type QuoteStep, type UsedModule } from "./project-view";
import { type Import, type Scope, isWithin, lastSegment, withUnread } from "./scope";

/** Phoenix.Component puts a `def` of its own in place of Kernel's, which means the same. */
const ALWAYS_KERNELS = new Set(["def/2", "defp/2"]);

/** A `UsedModule` while its steps are being taken. */
interface OpenUse extends UsedModule {
  readonly behaviours: string[];
  readonly defines: Set<string>;
  readonly overridable: Set<string>;
  readonly attributes: Map<string, string>;
  isComplete: boolean;
}

/** Where the steps that are being taken come from. */
interface Origin {
  readonly directive: CallNode | null;
  readonly use: OpenUse | null;
  readonly choice: string | null;
  /** The functions that are being expanded, so that one which leads back to itself ends. */
  readonly path: readonly string[];
  /** As `UnreadCode.knows`. */
  readonly knows: readonly string[] | null;
}

/** A second import of a module replaces the first, unless it only takes more away. */
function withImport(scope: Scope, step: QuoteStep & { kind: "import" }, origin: Origin): Scope {
  const { module, only } = step;
  const isHarmless = (signature: string): boolean =>
    origin.use !== null && module === "Kernel" && ALWAYS_KERNELS.has(signature);
  const except = step.except && new Set([...step.except].filter((each) => !isHarmless(each)));
  const earlier = except ? scope.imports.find((each) => each.module === module) : undefined;
  if (earlier && except?.size === 0) return scope;
  const kept = earlier?.only && new Set([...earlier.only].filter((each) => !except?.has(each)));
  const added: Import = {
    module,
    node: kept ? earlier.node : origin.directive,
    only: only ?? kept ?? null,
    except: new Set([...(earlier?.except ?? []), ...(except ?? [])]),
  };
  return { ...scope, imports: [...scope.imports.filter((each) => each.module !== module), added] };
}

function afterUnread(scope: Scope, { directive, use, knows }: Origin): Scope {
  if (use) use.isComplete = false;
  const label = directive?.form === "use" ? "a `use`" : "an `import` that is computed";
  return withUnread(scope, use ? `\`use ${use.module}\`` : label, knows);
}

function afterExpansion(scope: Scope, step: Expansion, outer: Origin): Scope {
  const { project } = scope;
  const { module } = step;
  const name = step.name ?? outer.choice;
  const choice = step.choice === true ? outer.choice : step.choice;
  const key = `${module}.${name} ${choice}`;
  if (outer.path.includes(key)) return scope;

  const summary = project.summaryOf(module);
  const isForeign = summary ? summary.origin !== "project" : project.isOfDependency(module);
  const knows = isForeign ? [...(outer.knows ?? []), ...step.given, scope.module ?? ""] : null;
  let { use } = outer;
  if (name === "__using__") {
    use = {
      module,
      behaviours: [],
      defines: new Set(),
      overridable: new Set(),
      attributes: new Map(),
      isComplete: true,
    };
    scope = { ...scope, uses: [...scope.uses, use] };
  }
  const origin = { ...outer, use, choice, knows, path: [...outer.path, key] };

  const clauses = summary?.quotes.get(name ?? "") ?? [];
  const chosen = clauses.filter((clause) => choice !== null && clause.choice === choice);
  const taken = chosen.length > 0 ? chosen : clauses.filter((clause) => clause.choice === null);
  const steps = taken.flatMap((clause) => clause.steps);
  const isRead = taken.length > 0 && !steps.some(({ kind }) => kind === "unreadable");
  const fromTable = isRead ? undefined : knownSummary(module)?.quotes.get(name ?? "");
  if (fromTable) return takeAll(scope, fromTable[0].steps, origin);
  return taken.length > 0 ? takeAll(scope, steps, origin) : afterUnread(scope, origin);
}

/** The step as it is in the module of `scope`, which is what `__MODULE__` means in a `quote`. */
function inCaller(step: QuoteStep, { module: caller }: Scope): QuoteStep {
  if (!("module" in step) || step.module === null || !isWithin(step.module, CALLER)) return step;
  if (caller === null) return step.kind === "alias" ? { ...step, module: null } : step;
  const module = caller + step.module.slice(CALLER.length);
  const isNamedAfterCaller = step.kind === "alias" && step.short === CALLER;
  return isNamedAfterCaller ? { ...step, module, short: lastSegment(module) } : { ...step, module };
}

function take(scope: Scope, step: QuoteStep, origin: Origin): Scope {
  const { use } = origin;
  switch (step.kind) {
    case "alias":
      return { ...scope, aliases: new Map(scope.aliases).set(step.short, step.module) };
    case "require":
      return { ...scope, required: [...scope.required, step.module] };
    case "import":
      return withImport(scope, step, origin);
    case "expand":
      return afterExpansion(scope, step, origin);
    case "unreadable":
      return afterUnread(scope, origin);
    case "behaviour":
      use?.behaviours.push(step.module);
      return scope;
    case "define":
    case "overridable":
      for (const each of step.signatures)
        (step.kind === "define" ? use?.defines : use?.overridable)?.add(each);
      return scope;
    case "attribute":
      use?.attributes.set(step.name, step.text);
      return scope;
    case "generate":
      if (use) use.isComplete = false;
      return scope;
  }
}

function takeAll(scope: Scope, steps: readonly QuoteStep[], origin: Origin): Scope {
  return steps.reduce((next, step) => take(next, inCaller(step, next), origin), scope);
}

/** `directive` is what the new imports are put down to. */
export function afterSteps(
  scope: Scope,
  steps: readonly QuoteStep[],
  directive: CallNode | null,
): Scope {
  return takeAll(scope, steps, { directive, use: null, choice: null, path: [], knows: null });
}
