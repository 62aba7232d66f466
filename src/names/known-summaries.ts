/** Reads the tables of Elixir's own modules and of the common libraries. */
import { KNOWN_MODULES } from "./known-modules";
import type { ModuleSummary, QuoteStep } from "./project-view";
import { STANDARD_EXPORTS, STANDARD_MACROS } from "./standard-library";

/** Each list of functions is written as `"get/2,3 put/3"`. */
export interface KnownModule {
  /** The dependency that has it. Elixir's and Erlang's own modules have none. */
  readonly library?: string;
  readonly functions?: string;
  readonly macros?: string;
  readonly callbacks?: string;
  readonly use?: {
    readonly imports?: readonly { module: string; only?: string; except?: string }[];
    readonly aliases?: Readonly<Record<string, string>>;
    readonly requires?: readonly string[];
    readonly behaviours?: readonly string[];
    readonly defines?: string;
    readonly overridable?: string;
  };
}

export function signatureSet(listed = ""): Set<string> {
  const entries = listed.match(/\S+/g) ?? [];
  return new Set(
    entries.flatMap((entry) => {
      const name = entry.slice(0, entry.lastIndexOf("/") + 1);
      const arities = entry.slice(name.length).split(",");
      return arities.map((arity) => name + arity);
    }),
  );
}

/** The `total` of `"total/1"`. */
export const nameIn = (signature: string): string => signature.slice(0, signature.lastIndexOf("/"));

function stepsOf(use: NonNullable<KnownModule["use"]>): QuoteStep[] {
  const { imports = [], aliases = {}, requires = [], behaviours = [] } = use;
  return [
    ...Object.entries(aliases).map(
      ([short, module]) => ({ kind: "alias", short, module }) as const,
    ),
    ...requires.map((module) => ({ kind: "require", module }) as const),
    ...behaviours.map((module) => ({ kind: "behaviour", module }) as const),
    ...imports.map(({ module, only, except }): QuoteStep => ({
      kind: "import",
      module,
      only: only === undefined ? null : signatureSet(only),
      except: except === undefined ? null : signatureSet(except),
    })),
    { kind: "define", signatures: signatureSet(use.defines) },
    { kind: "overridable", signatures: signatureSet(use.overridable) },
  ];
}

function summarize(module: string): ModuleSummary {
  const { functions, macros, callbacks, use } = KNOWN_MODULES[module] ?? {};
  const listed = STANDARD_EXPORTS.get(module) ?? [functions, macros].join(" ").trim();
  const exports = signatureSet(listed);
  const macroNames = STANDARD_MACROS.get(module)?.split(" ") ?? [];
  const standardMacros = [...exports].filter((each) => macroNames.includes(nameIn(each)));
  return {
    origin: "table",
    exports: listed === "" ? null : exports,
    macros: new Set([...standardMacros, ...signatureSet(macros)]),
    isComplete: listed !== "",
    callbacks: signatureSet(callbacks),
    behaviours: [],
    uses: [],
    quotes: new Map(use ? [["__using__", [{ choice: null, steps: stepsOf(use) }]]] : []),
    treeReaders: new Map(),
    readsBlocks: false,
  };
}

const summaries = new Map<string, ModuleSummary>();

export function knownSummary(module: string): ModuleSummary | null {
  if (!summaries.has(module)) {
    if (!STANDARD_EXPORTS.has(module) && !Object.hasOwn(KNOWN_MODULES, module)) return null;
    summaries.set(module, summarize(module));
  }
  return summaries.get(module) as ModuleSummary;
}

/** The dependency that a module of the tables is part of; `null` for one of Elixir's own. */
export function libraryOf(module: string): string | null {
  return KNOWN_MODULES[module]?.library ?? null;
}

/** What a module of Elixir's own exports, or `null` if it is not one that exfmt has a list for. */
export function standardExports(module: string): ReadonlySet<string> | null {
  return STANDARD_EXPORTS.has(module) ? (knownSummary(module)?.exports ?? null) : null;
}
