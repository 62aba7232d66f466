/** Learns what a module's rename needs to know of the whole project, and what stands in its way. */
import { dirname } from "node:path";
import type { Move } from "../files/moves";
import { isTemplate } from "../languages/index";
import { isWithin, lastSegment } from "../names/scope";
import type { Problem } from "../problems/problem";
import type { Code } from "../rewrite/code";
import { ELIXIRS_OWN } from "./elixirs-modules";
import type { RenamedModule } from "./frameworks/framework";
import { testsAlong } from "./frameworks/ex-unit";
import { FRAMEWORKS } from "./frameworks/index";
import { helpersInUse } from "./frameworks/phoenix-router";
import { strandedTemplates, templatesAlong } from "./frameworks/phoenix-templates";
import { moduleMentions, moduleRename } from "./module";
import { type ModuleFacts, ModuleNames, type Rename, renamedBy } from "./module-names";
import { destinationOf } from "./paths";
import type { ModuleRequest } from "./request";
import { attributeValues, modulesIn } from "./shapes";
import type { RenameSources } from "./sources";
import { type Survey, mentioning, problemAt, problemIn } from "./survey";

/** The rename that was asked for, and those of the modules that go by its name. */
function renamesFor(sources: RenameSources, request: ModuleRequest, isMoving: boolean): Rename[] {
  const { module, newModule } = request;
  const isDefined = (name: string): boolean => sources.ownSummary(name) !== null;
  const companions = FRAMEWORKS.flatMap((each) => each.companions?.(module, newModule) ?? []);
  const renames: Rename[] = [
    [module, newModule],
    ...companions.filter(([old, now]) => old !== now && isDefined(old)),
  ];
  const tests = isMoving ? renames.flatMap((rename) => testsAlong(sources, rename)) : [];
  return [...renames, ...tests];
}

class ModuleSurvey implements Survey<ModuleFacts> {
  readonly refusals: Problem[] = [];
  readonly risks: Problem[] = [];
  readonly notices: Problem[] = [];
  readonly moves: Move[] = [];
  readonly facts: ModuleFacts;
  readonly codemod;
  readonly mentions: (text: string) => boolean;
  readonly concerns: (text: string) => boolean;
  private readonly renamed: (module: string) => string;
  /** The modules that have a segment of an old or a new name, each with where it is defined. */
  private readonly defined = new Map<string, Problem>();
  /** Those under an old or a new name that the code uses, each with its first place. */
  private readonly used = new Map<string, Problem>();
  private readonly captures: Problem[] = [];
  private readonly destinations: Record<string, string> = {};
  private readonly derivers: string[] = [];

  constructor(
    private readonly sources: RenameSources,
    request: ModuleRequest,
    /** Tells whether a file is to move. It is `null` without `--move`. */
    private readonly mayMove: ((path: string) => boolean) | null,
  ) {
    const renames = renamesFor(sources, request, mayMove !== null);
    const oldWords = renames.map(([old]) => lastSegment(old));
    const words = renames.flat().map(lastSegment);
    this.renamed = (module) => renamedBy(renames, module);
    this.mentions = mentioning(...oldWords);
    this.concerns = mentioning(...words);

    const defines = new RegExp(
      `\\bdef(?:module|protocol)[\\s(]+[\\w.]*\\b(?:${words.join("|")})\\b`,
    );
    for (const code of sources.codes((text) => this.concerns(text) && defines.test(text)))
      this.inspectHome(code);
    const { destinations, derivers } = this;
    const namesakes = [...this.defined.keys()].filter((name) =>
      oldWords.includes(lastSegment(name)),
    );
    const helpers = helpersInUse(sources, oldWords);
    this.facts = { ...request, renames, namesakes, derivers, destinations, helpers };
    this.codemod = moduleRename(this.facts);
  }

  patternFor(path: string): string {
    const scope = isTemplate(path) ? this.sources.projectOf(path).templateScope(path) : null;
    const changing = [...(scope?.aliases ?? [])].flatMap(([short, module]) =>
      module !== null && this.facts.renames.some(([old]) => isWithin(old, module))
        ? this.facts.renames
            .filter(([old]) => isWithin(old, module))
            .map(([old]) => short + old.slice(module.length))
        : [],
    );
    return moduleMentions([...this.facts.renames.map(([old]) => old), ...changing], []);
  }

  inspect(code: Code): void {
    const names = new ModuleNames(code, this.facts);
    const spellings = [
      ...names.plainNames().flatMap((node) => names.spell(node) ?? []),
      ...code.nodes("multiAlias").flatMap((multi) => names.spellMembers(multi)),
    ];
    const captured = spellings.find(({ obstacle }) => obstacle);
    if (captured?.obstacle) this.captures.push(problemAt(code, captured.node, captured.obstacle));
    const roots = this.facts.renames.flat();
    for (const { node } of spellings) {
      const name = names.moduleOf(node);
      if (name === null || this.used.has(name) || !roots.some((root) => isWithin(name, root)))
        continue;
      const above = code.parent(node);
      const isPrefix =
        above?.kind === "multiAlias"
          ? above.form.args[0] === node
          : above?.form === "alias" || above?.form === "scope";
      if (!isPrefix) this.used.set(name, problemAt(code, node, ""));
    }
  }

  conclude(): void {
    const { defined, used, renamed, refusals, notices } = this;
    const { module, newModule, renames } = this.facts;
    const changes = (name: string): boolean => renamed(name) !== name;
    const changing = [...defined.keys()].filter(changes);
    if (changing.length === 0)
      notices.push({
        message: `the project does not define ${module}, so only its uses are renamed`,
      });
    else if (ELIXIRS_OWN.has(newModule))
      refusals.push({ message: `the name ${newModule} is taken by one of Elixir's own modules` });
    for (const name of new Set(changing.map(renamed))) {
      const isVacated = name !== newModule && changes(name);
      const taker = defined.get(name) ?? used.get(name);
      if (isVacated || !taker || refusals.length > 0) continue;
      const by = defined.has(name) ? "" : " by the module that is used here";
      refusals.push({ ...taker, message: `the name ${name} is taken${by}` });
    }
    if (refusals.length === 0) refusals.push(...this.captures);

    const along = renames.slice(1).map(([old, now]) => `${old} to ${now}`);
    if (along.length > 0)
      notices.push({ message: `these go by its name, and are renamed too: ${along.join(", ")}` });
    const strangers = [...used.keys()].filter((name) => changes(name) && !defined.has(name));
    if (changing.length > 0 && strangers.length > 0) {
      const list = strangers.sort().join(", ");
      notices.push({ message: `no defmodule defines these, and they are renamed too: ${list}` });
    }
  }

  /** Looks at a file that may define one of the modules, or one that has a new name already. */
  private inspectHome(code: Code): void {
    const { sources, renamed } = this;
    for (const value of attributeValues(code, "derive"))
      if (/\bInspect\b/.test(code.textOf(value)))
        this.derivers.push(code.scope(value).module ?? "");
    modulesIn(code).forEach(({ module, name: at }, index) => {
      this.defined.set(module, problemAt(code, at, ""));
      const newModule = renamed(module);
      const summary = newModule === module ? null : code.project.summaryOf(module);
      if (!summary) return;
      const home: RenamedModule = { module, newModule, summary, code, at, sources, renamed };
      for (const framework of FRAMEWORKS) framework.inspectModule?.(home, this);
      this.planMoves(home, index === 0);
    });
  }

  /** A file goes by its first module. */
  private planMoves(home: RenamedModule, isFirst: boolean): void {
    const { path } = home.code;
    if (!this.mayMove?.(path)) {
      this.risks.push(...strandedTemplates(templatesAlong(home, path)));
      return;
    }
    const { folder } = this.sources.projectOf(path);
    const to = isFirst
      ? destinationOf(path, folder, home.module, home.newModule)
      : (this.destinations[path] ?? path);
    if (isFirst && to !== path) {
      this.destinations[path] = to;
      this.moves.push({ from: path, to, cause: path });
      const relative = dirname(to) === dirname(path) ? -1 : home.code.text.indexOf("__DIR__");
      if (relative >= 0)
        this.risks.push(
          problemIn(path, home.code.text, relative, "`__DIR__` changes as this file moves"),
        );
    }
    // Two modules may embed one template.
    const isPlanned = ({ from }: Move): boolean => this.moves.some((move) => move.from === from);
    this.moves.push(...templatesAlong(home, to).filter((move) => !isPlanned(move)));
  }
}

export function surveyModule(
  sources: RenameSources,
  request: ModuleRequest,
  mayMove: ((path: string) => boolean) | null,
): Survey<ModuleFacts> {
  return new ModuleSurvey(sources, request, mayMove);
}
