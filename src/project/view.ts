/** One view of a project. It reads a file only when a question leads there, and keeps no trees. */
import { LANGUAGES, languageOf } from "../languages/index";
import { knownSummary, libraryOf } from "../names/known-summaries";
import { type ModuleBody, moduleBodies } from "../names/module-bodies";
import { summarize } from "../names/module-summary";
import type { ModuleSummary, ProjectView, TemplateFile } from "../names/project-view";
import { type Scope, fileScope } from "../names/scope";
import { ElixirSyntaxError } from "../tokenizer/error";
import { doctestScope } from "./injected-scopes";
import { SourceSet } from "./source-set";
import { TemplateHosts } from "./template-hosts";
import { type PlainDefiner, asPlainDefiner, textsDefining } from "./definers";

export interface DependencySources {
  /** The names of the dependencies that may have `module`, to judge by their names. */
  likelyFor(module: string): readonly string[];
  /** `null` if the dependency is not on disk. */
  sourcesOf(name: string): SourceSet | null;
}

const MODULE_NAME = /^[\w.]+$/;

/** The name of an operator does not follow the word `defmacro`. */
const PLAIN_NAME = /^(?!(?:and|or|in|when)$)\w+[?!]?$/;

const NO_DEPENDENCIES: DependencySources = { likelyFor: () => [], sourcesOf: () => null };

export class Project implements ProjectView {
  readonly templates = new TemplateHosts(this);
  private readonly summaries = new Map<string, ModuleSummary | null>();
  private readonly plainDefiners = new Map<string, PlainDefiner | null>();
  private readonly doctestScopes = new Map<string, Scope | null>();

  constructor(
    /** That of its `mix.exs`, or of its umbrella. */
    readonly folder: string,
    readonly files: SourceSet,
    private readonly dependencies: DependencySources = NO_DEPENDENCIES,
  ) {}

  summaryOf(module: string): ModuleSummary | null {
    if (!this.summaries.has(module)) {
      // While a module is being read, a `use` that leads back to it finds only the table.
      this.summaries.set(module, knownSummary(module));
      this.summaries.set(module, this.find(module));
    }
    return this.summaries.get(module) ?? null;
  }

  sourceOf(module: string): string | null {
    const path = this.plainDefiner(module)?.path ?? this.summaryOf(module)?.path;
    return path === undefined ? null : this.files.read(path);
  }

  mayDefineMacro(module: string, name: string): boolean {
    return !PLAIN_NAME.test(name) || (this.plainDefiner(module)?.macros.has(name) ?? true);
  }

  isOfDependency(module: string): boolean {
    return this.dependencies.likelyFor(module).length > 0;
  }

  templateScope(path: string): Scope | null {
    return this.templates.scopeOf(path);
  }

  doctestScope(module: string): Scope | null {
    if (!this.doctestScopes.has(module)) this.doctestScopes.set(module, doctestScope(this, module));
    return this.doctestScopes.get(module) ?? null;
  }

  templatesOf(module: string, path: string): TemplateFile[] {
    return this.templates
      .compiledInto(module, path)
      .map((each) => ({ path: each.path, text: this.files.read(each.path) ?? "" }));
  }

  /** The modules of a file. One that does not parse has none, and is reported in its own turn. */
  *modulesIn(path: string, text = this.files.read(path)): Generator<ModuleBody> {
    try {
      const tree = text === null ? undefined : LANGUAGES[languageOf(path)].tree?.(text);
      if (tree) yield* moduleBodies(tree, fileScope(this));
    } catch (error) {
      if (!(error instanceof ElixirSyntaxError)) throw error;
    }
  }

  /** The project's file that starts by defining `module`, which takes no parsing to tell. */
  private plainDefiner(module: string): PlainDefiner | null {
    let definer = this.plainDefiners.get(module);
    if (definer === undefined) {
      const { files } = this;
      const isOwn = MODULE_NAME.test(module) && knownSummary(module) === null;
      const [first] = isOwn ? textsDefining(module, files, files.mayDefine(module)) : [];
      definer = first ? asPlainDefiner(module, first) : null;
      this.plainDefiners.set(module, definer);
    }
    return definer;
  }

  private find(module: string): ModuleSummary | null {
    const { files, dependencies } = this;
    const known = knownSummary(module);
    const library = libraryOf(module);
    // An Erlang module has no source to read, nor has an atom that no alias can spell.
    if (!MODULE_NAME.test(module) || (known && library === null)) return known;
    const fromDependency = (name: string): ModuleSummary | null => {
      const sources = dependencies.sourcesOf(name);
      return sources && this.read(module, sources, sources.mayDefine(module), "dependency");
    };
    // A library's module is looked for in the project only at its usual path.
    const paths = library === null ? files.mayDefine(module) : files.usualPaths(module);
    let found = this.read(module, files, paths, "project");
    for (const name of found ? [] : library === null ? dependencies.likelyFor(module) : [library])
      found ??= fromDependency(name);
    if (!found || found.isComplete || !known?.exports) return found ?? known;
    const exports = new Set([...(found.exports ?? []), ...known.exports]);
    return { ...found, exports, macros: new Set([...found.macros, ...known.macros]) };
  }

  private read(
    module: string,
    sources: SourceSet,
    paths: Iterable<string>,
    origin: ModuleSummary["origin"],
  ): ModuleSummary | null {
    for (const { path, text } of textsDefining(module, sources, paths)) {
      const bodies = [...this.modulesIn(path, text)].filter((each) => each.module === module);
      if (bodies.length > 0) return summarize(bodies, origin, path);
    }
    return null;
  }
}

/** The view of a project that is held in memory, as texts by their paths. */
export function projectOf(texts: Readonly<Record<string, string>>): Project {
  return new Project(
    "/",
    new SourceSet({ list: () => Object.keys(texts), read: (path) => texts[path] ?? null }),
  );
}
