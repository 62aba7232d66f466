/** What is known of the functions and macros that a module exports. */
import type { ExportsLookup } from "./bindings";
import type { ProjectView } from "./project-view";

/** Each is written as `"total/1"`. */
export interface ModuleExports {
  readonly all: ReadonlySet<string>;
  /** Those that are macros, or may be. */
  readonly macros: ReadonlySet<string>;
  /** False if a `use` or other code may define more. */
  readonly isComplete: boolean;
}

/** @internal `lookup` is what a user of the library knows, beyond the project's view. */
export function moduleExports(
  module: string,
  lookup: ExportsLookup,
  project: ProjectView,
): ModuleExports | null {
  const summary = project.summaryOf(module);
  if (summary?.exports)
    return { all: summary.exports, macros: summary.macros, isComplete: summary.isComplete };
  const all = lookup(module);
  return all && { all, macros: all, isComplete: false };
}
