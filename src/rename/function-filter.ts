/**
 * Tells from a file's text alone that a function's rename cannot concern it. A name such as `get`
 * is in most files, and nearly always as another module's, so this spares most of the parsing.
 */
import { isTemplate } from "../languages/index";
import { afterSteps } from "../names/expansion";
import { fileScope, hiderOf, lastSegment } from "../names/scope";
import type { Project } from "../project/view";
import { wordsOfFrameworks } from "./function";
import type { FunctionFacts } from "./function-names";
import type { RenameSources } from "./sources";
import { mentioning, wholeName } from "./survey";

const USES = /(?:^|[;(]|do:)[ \t]*use[ (]+([^\s,)]+)(?:,\s*[{[]?:?(\w+))?/gm;
const MAY_COMPUTE = /\b(?:apply|unquote|defdelegate)\b/;
/** Code that may run with the imports of another file. */
const HAS_OTHERS_IMPORTS = /\bquote\b|\biex\b/;

export class FunctionFilter {
  private readonly hasName: (text: string) => boolean;
  /** By its last segment, or by any name that `as:` gives it anywhere. */
  private readonly namesModule: (text: string) => boolean;
  private readonly words: readonly string[];
  /** The old or the new name with no module before it. */
  private readonly local: RegExp;
  /** The name after something other than a module's name, as a call or as an atom. */
  private readonly dynamic: RegExp;
  private readonly importingUses = new Map<string, boolean>();

  constructor(
    private readonly sources: RenameSources,
    private readonly facts: FunctionFacts,
  ) {
    const [name, newName] = [facts.name, facts.newName].map(wholeName);
    const last = lastSegment(facts.module);
    const renaming = new RegExp(`\\b(?:${last}|__MODULE__\\)?),\\s*as:\\s*(\\w+)`, "g");
    const shortNames = [...sources.texts((text) => text.includes(last))].flatMap(({ text }) =>
      [...text.matchAll(renaming)].map(([, short]) => short),
    );
    this.hasName = mentioning(facts.name);
    this.namesModule = mentioning(...new Set([last, ...shortNames]));
    this.words = wordsOfFrameworks(facts);
    this.local = new RegExp(
      `(?:${name}|${newName})(?<=(?:<\\.|(?<![\\w.@]))(?:${name}|${newName}))`,
    );
    const afterValue = String.raw`(?:(?<!\w)[a-z_]\w*[?!]?|[)\]]|&\d+)\s*`;
    this.dynamic = new RegExp(
      `${name}(?:(?<=${afterValue}\\.\\s*${name})(?:[(/]| +[^\\s=]|(?<=\\|>.*))|(?<=${afterValue},\\s*:${name})\\s*,)`,
    );
  }

  concerns(text: string, path: string): boolean {
    const { facts } = this;
    if (this.words.some((word) => text.includes(word))) return true;
    const hasName = this.hasName(text);
    const isLocal = (hasName || text.includes(facts.newName)) && this.local.test(text);
    if (this.namesModule(text)) return hasName || isLocal || MAY_COMPUTE.test(text);
    if (hasName && (facts.isCallback || (!facts.isPrivate && this.dynamic.test(text)))) return true;
    if (!isLocal) return false;
    if (isTemplate(path) || HAS_OTHERS_IMPORTS.test(text) || facts.module === "Kernel") return true;
    const project = this.sources.projectOf(path);
    return [...text.matchAll(USES)].some(([, used, choice]) =>
      this.mayImport(project, used, choice),
    );
  }

  /** A `use` by an alias is not found, and so counts as one that may import anything. */
  private mayImport(project: Project, used: string, choice: string | undefined): boolean {
    const key = `${project.folder} ${used} ${choice}`;
    let answer = this.importingUses.get(key);
    if (answer === undefined) {
      const { module, isCallback } = this.facts;
      const step = {
        kind: "expand",
        module: used,
        name: "__using__",
        choice: choice ?? null,
        given: [],
      } as const;
      const scope = afterSteps(fileScope(project), [step], null);
      const isImported = scope.imports.some((each) => each.module === module);
      answer = isCallback || isImported || hiderOf(module, scope) !== null;
      this.importingUses.set(key, answer);
    }
    return answer;
  }
}
