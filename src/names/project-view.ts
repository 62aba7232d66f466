/**
 * What reading one file may ask about the rest of its project. This folder touches no files:
 * src/project answers from the disk, and `NO_PROJECT` from the tables alone.
 */
import { knownSummary } from "./known-summaries";
import type { Scope } from "./scope";

/** Which functions of a module an `import` brings in. Each is written as `"total/1"`. */
export interface ImportRule {
  readonly module: string;
  /** The functions listed under `only:`, or `null` if there is no such list. */
  readonly only: ReadonlySet<string> | null;
  readonly except: ReadonlySet<string>;
}

/** In a `QuoteStep`, this stands for the module in which the `quote` is expanded. */
export const CALLER = "__MODULE__";

/** One thing that the code of a `quote` does to the module that it is put into. */
export type QuoteStep =
  | { readonly kind: "alias"; readonly short: string; readonly module: string | null }
  | { readonly kind: "require" | "behaviour"; readonly module: string }
  | {
      readonly kind: "import";
      readonly module: string;
      readonly only: ReadonlySet<string> | null;
      /** `null` where the `import` has no such option. */
      readonly except: ReadonlySet<string> | null;
    }
  | { readonly kind: "define" | "overridable"; readonly signatures: ReadonlySet<string> }
  /** `@name value`, with the value as it is written. */
  | { readonly kind: "attribute"; readonly name: string; readonly text: string }
  /** Code that may define functions whose names cannot be read. */
  | { readonly kind: "generate" }
  /** Code that may alias or import anything. */
  | { readonly kind: "unreadable" }
  | Expansion;

/** A `use`, or a call of a function that returns quoted code. */
export interface Expansion {
  readonly kind: "expand";
  readonly module: string;
  /** `null` in `apply(__MODULE__, which, [])`, where the choice is the function's name. */
  readonly name: string | null;
  /** The atom that it is given first, as `html` in `use ShopWeb, :html`; `true` passes one on. */
  readonly choice: string | true | null;
  /** The modules among its arguments. */
  readonly given: readonly string[];
}

/** The quoted code of one clause of a function or a macro, or of one branch of it. */
export interface QuoteClause {
  /** The atom that it is for, or `null` if it takes any argument. */
  readonly choice: string | null;
  readonly steps: readonly QuoteStep[];
}

/** What one `use` gave a module, apart from aliases and imports. */
export interface UsedModule {
  readonly module: string;
  readonly behaviours: readonly string[];
  readonly defines: ReadonlySet<string>;
  readonly overridable: ReadonlySet<string>;
  /** The module attributes that it sets, each with the source text of its value. */
  readonly attributes: ReadonlyMap<string, string>;
  /** False if it may define more. */
  readonly isComplete: boolean;
}

/** What is known of one module. It holds no tree, so a whole project's fit in memory. */
export interface ModuleSummary {
  readonly origin: "project" | "dependency" | "table";
  /** The file that defines it, unless it is from a table. */
  readonly path?: string;
  /** Its public functions and macros, those that a `use` defines included; `null` if not known. */
  readonly exports: ReadonlySet<string> | null;
  readonly macros: ReadonlySet<string>;
  /** False if a `use` or other code may define more. */
  readonly isComplete: boolean;
  readonly callbacks: ReadonlySet<string>;
  /** Those that it names with `@behaviour`. */
  readonly behaviours: readonly string[];
  /** Each `use` in its body, and each that those lead to. */
  readonly uses: readonly UsedModule[];
  /** By the name of the function or macro that returns the code. */
  readonly quotes: ReadonlyMap<string, readonly QuoteClause[]>;
  /** By a macro's name, the positions of the arguments whose trees it looks into. */
  readonly treeReaders: ReadonlyMap<string, ReadonlySet<number>>;
  /** Whether any of its code walks a tree or takes a block apart. If not, `do` blocks are only passed on. */
  readonly readsBlocks: boolean;
}

export interface TemplateFile {
  readonly path: string;
  readonly text: string;
}

export interface ProjectView {
  /** `null` for a module that is neither in the project, nor in a dependency, nor in the tables. */
  summaryOf(module: string): ModuleSummary | null;
  /** The text of the file that defines a module. */
  sourceOf(module: string): string | null;
  /** False if the summary of `module` has no macro of this name. It can spare reading that summary. */
  mayDefineMacro(module: string, name: string): boolean;
  /** Whether a module that cannot be found is, by its name, part of one of the dependencies. */
  isOfDependency(module: string): boolean;
  /** What holds in the template at `path`, from the module that it is compiled into. */
  templateScope(path: string): Scope | null;
  /** What holds in the doctests of `module`, from the tests that run them. */
  doctestScope(module: string): Scope | null;
  /** The templates that are compiled into `module`, which is defined at `path`; `null` if unknown. */
  templatesOf(module: string, path: string): readonly TemplateFile[] | null;
}

export const NO_PROJECT: ProjectView = {
  summaryOf: knownSummary,
  sourceOf: () => null,
  mayDefineMacro: () => true,
  isOfDependency: () => false,
  templateScope: () => null,
  doctestScope: () => null,
  templatesOf: () => null,
};
