/** What is known of the functions and macros that a module exports. */
import type { ExportsLookup } from "./bindings";
import { standardExports } from "./scope";
import { STANDARD_MACROS } from "./standard-library";

/** Each is written as `"total/1"`. */
export interface ModuleExports {
  readonly all: ReadonlySet<string>;
  /** Those that are macros, or may be. */
  readonly macros: ReadonlySet<string>;
  /** False if a `use` or other code may define more. */
  readonly isComplete: boolean;
}

/** @internal A lookup's answer that was read from source, and so can say more. */
export class SourceExports extends Set<string> {
  readonly macros = new Set<string>();
  isComplete = true;
}

/** @internal */
export function moduleExports(module: string, lookup: ExportsLookup): ModuleExports | null {
  const standard = standardExports(module);
  if (standard) {
    const names = STANDARD_MACROS.get(module)?.split(" ") ?? [];
    const macros = [...standard].filter((each) => names.includes(each.replace(/\/\d+$/, "")));
    return { all: standard, macros: new Set(macros), isComplete: true };
  }
  const all = lookup(module);
  if (all instanceof SourceExports) return { all, macros: all.macros, isComplete: all.isComplete };
  return all && { all, macros: all, isComplete: false };
}
