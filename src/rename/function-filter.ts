/**
 * Tells from a file's text alone that a function's rename cannot concern it. A name such as `get`
 * is in most files, and nearly always as another module's, so this spares most of the parsing.
 */
import { isTemplate } from "../languages/index";
import { afterSteps } from "../names/expansion";
import { type Scope, fileScope, hiderOf, lastSegment } from "../names/scope";
import { wordsOfFrameworks } from "./function";
import type { FunctionFacts } from "./function-names";
import type { RenameSources } from "./sources";
import { mentioning, wholeName } from "./survey";

const USES = /(?:^|[;(]|do:)[ \t]*use[ (]+([^\s,)]+)(?:,\s*[{[]?:?(\w+))?/gm;
const DELEGATES_TO_VALUE = /\bdefdelegate\b[^]*?\bto:\s*[^\sA-Z:]/;
const MAY_COMPUTE = /\b(?:apply|unquote|defdelegate)\b/;

export class FunctionFilter {
  private readonly hasName: (text: string) => boolean;
  /** By its last segment, or by any name that `as:` gives it anywhere. */
  private readonly namesModule: (text: string) => boolean;
  private readonly words: readonly string[];
  /** The old or the new name with no module before it. */
  private readonly local: RegExp;
  /** The name after something other than a module's name, as a call or as an atom. */
  private readonly dynamic: RegExp;
  /** The old name as a local call, and as one in a doctest. */
  private readonly called: RegExp;
  private readonly inDoctest: RegExp;
  private readonly scopesByUse = new Map<string, Scope>();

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
    // Each pattern starts with the name and then looks behind it, which is much the faster.
    const bare = String.raw`${name}(?<=(?:<\.|(?<![\w.@]))${name})`;
    const afterStart = String.raw`(?<=(?:^|\|>|do:|=) *${name}|(?::|<\.)${name})`;
    const value = String.raw`(?:(?<!\w)[a-z_]\w*[?!]?|[)\]]|&\d+)\s*`;
    const callOnValue = String.raw`(?<=${value}\.\s*${name})(?:[(/]| +[^\s=]|(?<=\|>.*))`;
    const atomAfterValue = String.raw`(?<=${value},\s*:${name})\s*,`;
    this.local = new RegExp(`${bare}|${bare.replaceAll(name, () => newName)}`);
    this.called = new RegExp(`${bare}(?:[(/]|${afterStart})`, "m");
    this.inDoctest = new RegExp(String.raw`${bare}(?<=(?:iex|\.\.\.)(?:\(.*\))?>.*(?:\n.*)?)`);
    this.dynamic = new RegExp(`${name}(?:${callOnValue}|${atomAfterValue})`);
  }

  concerns(text: string, path: string): boolean {
    const { facts } = this;
    if (this.words.some((word) => text.includes(word))) return true;
    const hasName = this.hasName(text);
    const isLocal = (hasName || text.includes(facts.newName)) && this.local.test(text);
    if (this.namesModule(text)) return hasName || isLocal || MAY_COMPUTE.test(text);
    if (hasName && (facts.isCallback || (!facts.isPrivate && this.dynamic.test(text)))) return true;
    if (!isLocal) return false;
    if (hasName && DELEGATES_TO_VALUE.test(text)) return true;
    if (facts.isCallback || facts.module === "Kernel") return true;
    // A doctest and a `quote` run with the imports of another file.
    if (hasName && text.includes("iex") && this.inDoctest.test(text)) return true;
    const isCalled = hasName && this.called.test(text);
    if (isCalled && text.includes("quote")) return true;
    return this.injectedScopes(text, path).some(
      (scope) =>
        scope.module === facts.module ||
        scope.imports.some(({ module }) => module === facts.module) ||
        (isCalled && hiderOf(facts.module, scope) !== null),
    );
  }

  /** What other files give this one. A `use` by an alias is not found, and so counts as unread. */
  private injectedScopes(text: string, path: string): Scope[] {
    const project = this.sources.projectOf(path);
    if (isTemplate(path)) return [project.templateScope(path) ?? fileScope(project)];
    return [...text.matchAll(USES)].map(([, module, choice = null]) => {
      const key = `${project.folder} ${module} ${choice}`;
      const step = { kind: "expand", module, name: "__using__", choice, given: [] } as const;
      const scope = this.scopesByUse.get(key) ?? afterSteps(fileScope(project), [step], null);
      this.scopesByUse.set(key, scope);
      return scope;
    });
  }
}
