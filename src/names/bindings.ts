/** Which module a local call reaches. */
import { standardExports } from "./known-summaries";
import { type Import, type Scope, admits } from "./scope";

/** What a module of the project exports, as `"total/1"`; `null` if it is not the project's. */
export type ExportsLookup = (module: string) => ReadonlySet<string> | null;

export interface Binding {
  /** `null` for a function that a `quote` or a module with a computed name defines. */
  readonly module: string | null;
  /** `null` for a special form and for a local definition. */
  readonly via: Import | null;
}

const SPECIAL_FORMS = "Kernel.SpecialForms";

/** The compiler takes these with more arities than it lists. */
const ANY_ARITY = new Set(["for", "super", "with"]);
const WITHOUT_OPTIONS = new Set(["alias/1", "import/1", "quote/1", "require/1"]);

function isSpecialForm(name: string, signature: string): boolean {
  return (
    ANY_ARITY.has(name) ||
    WITHOUT_OPTIONS.has(signature) ||
    !!standardExports(SPECIAL_FORMS)?.has(signature)
  );
}

/** What a call is known to reach from this file and Elixir's own modules alone. */
export function nearBinding(scope: Scope, name: string, arity: number): Binding | null {
  const signature = `${name}/${arity}`;
  if (isSpecialForm(name, signature)) return { module: SPECIAL_FORMS, via: null };
  const via = scope.imports.find(
    (each) =>
      admits(each, signature) && (each.only || standardExports(each.module)?.has(signature)),
  );
  if (scope.defines(signature) && !via?.only) return { module: scope.module, via: null };
  return via ? { module: via.module, via } : null;
}

/** As `nearBinding`, and also looks at what a `use` defines, and into the modules imported whole. */
export function binding(
  scope: Scope,
  name: string,
  arity: number,
  exportsOf: ExportsLookup,
): Binding | null {
  const near = nearBinding(scope, name, arity);
  if (near) return near;
  const signature = `${name}/${arity}`;
  if (scope.uses.some(({ defines }) => defines.has(signature)))
    return { module: scope.module, via: null };
  // A table may be of a newer release than the project's, so a later import is the likelier one.
  const via = scope.imports.findLast(
    (each) =>
      admits(each, signature) &&
      (exportsOf(each.module) ?? scope.project.summaryOf(each.module)?.exports)?.has(signature),
  );
  return via ? { module: via.module, via } : null;
}

/** The import through which the call reaches `module`, supposing that `module` has that function. */
export function importOf(
  module: string,
  scope: Scope,
  name: string,
  arity: number,
  exportsOf: ExportsLookup,
): Import | null {
  const via = scope.imports.find((each) => each.module === module);
  if (!via || !admits(via, `${name}/${arity}`)) return null;
  const found = binding(scope, name, arity, exportsOf);
  return found === null || found.via === via ? via : null;
}
