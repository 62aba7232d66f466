/** What a framework does by name, and so what a rename must follow, keep, list or refuse. */
import type { ModuleSummary } from "../../names/project-view";
import type {
  AliasNode,
  AtomNode,
  CallNode,
  Node,
  Quoted,
  RemoteCallNode,
} from "../../quoted/node";
import type { Code } from "../../rewrite/code";
import type { CodeFile } from "../../rewrite/code-file";
import type { Settle } from "../computed-calls";
import type { FunctionFacts, FunctionNames, Verdict } from "../function-names";
import type { ModuleNames } from "../module-names";
import type { RenameSources } from "../sources";
import type { Findings } from "../survey";

/** A module of the project, with the file that defines it. */
export interface Owner {
  readonly module: string;
  readonly summary: ModuleSummary;
  readonly code: Code;
}

/** An atom that has the function's name, and what stands around it. */
export interface AtomUse {
  readonly atom: AtomNode;
  /** The call or attribute that it is given to, through any lists, tuples and `when`. */
  readonly taker: CallNode | RemoteCallNode | null;
  /** Its neighbours. Before the first argument of a pipeline's step comes the pipeline's start. */
  readonly before: Quoted | undefined;
  readonly after: Quoted | undefined;
  /** Whether it is a keyword's key. */
  readonly isKey: boolean;
}

/** A module's name to which a macro adds a prefix, as a router's `scope` does. */
export interface RelativeName {
  /** The module that it means. */
  readonly module: string;
  /** The prefix that it gets after the rename. */
  readonly newPrefix: string;
  /** Whether aliases apply to it first. */
  readonly takesAliases: boolean;
  /** If the module leaves the prefix: it is written in full, stays as it is, or stops the rename. */
  readonly onLeaving: "full" | "stay" | "refuse";
}

/** One of the modules that get a new name. */
export interface RenamedModule extends Owner {
  readonly newModule: string;
  /** The name in its `defmodule`. */
  readonly at: Node;
  readonly sources: RenameSources;
  /** The name that any module has after the rename. */
  readonly renamed: (module: string) => string;
}

export interface Framework {
  /** What a function is to the framework, if that calls it by name: "a plug's entry point". */
  roleOf?(owner: Owner, signature: string): string | null;
  /** `undefined` if the atom is none of the framework's business. */
  verdictOnAtom?(use: AtomUse, names: FunctionNames): Verdict | undefined;
  /** Changes or lists what depends on a function's name and is neither a call nor an atom. */
  followFunction?(file: CodeFile, names: FunctionNames, settle: Settle): void;
  /** Words of the files that may depend on a function without having its name. */
  mayConcern?(facts: FunctionFacts): string[];
  inspectFunction?(names: FunctionNames, findings: Findings): void;

  /** The modules that are found by a module's name, each with the name that it must then have. */
  companions?(module: string, newModule: string): [old: string, now: string][];
  relativeName?(
    code: Code,
    node: AliasNode,
    renamed: (module: string) => string,
  ): RelativeName | null;
  /** Writes out what was derived from a module's old name. */
  followModule?(file: CodeFile, names: ModuleNames): void;
  /** Lists what was derived from a module's old name and cannot be kept. */
  inspectModule?(renamed: RenamedModule, findings: Findings): void;
}

/** Whether a module has one of these `use`s, itself or through another. */
export function uses({ summary }: Owner, pattern: RegExp): boolean {
  return summary.uses.some(({ module }) => pattern.test(module));
}
