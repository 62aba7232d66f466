/** Learns what a function's rename needs to know of the whole project, and what stands in its way. */
import { admits } from "../names/scope";
import { specHead } from "../names/shapes";
import type { Problem } from "../problems/problem";
import type { Node } from "../quoted/node";
import type { Code } from "../rewrite/code";
import { isTemplate } from "../languages/index";
import { isMarkedImplementation, roleOf, unreadCaller } from "./callbacks";
import type { Owner } from "./frameworks/framework";
import { FRAMEWORKS } from "./frameworks/index";
import { helperPattern, helpersFor } from "./frameworks/phoenix-router";
import { templateFunctions, templateMoves } from "./frameworks/phoenix-templates";
import { functionRename, localPattern, qualifiedPattern } from "./function";
import { clashesIn } from "./function-clashes";
import {
  type Declaration,
  declarationsFor,
  declaring,
  nearestFunction,
} from "./function-declarations";
import { FunctionFilter } from "./function-filter";
import {
  type FunctionFacts,
  FunctionNames,
  type FunctionRequest,
  mayBeAction,
} from "./function-names";
import { attributeValues } from "./shapes";
import type { RenameSources } from "./sources";
import { type Survey, mentioning, problemAt } from "./survey";

class FunctionSurvey implements Survey<FunctionFacts> {
  readonly refusals: Problem[] = [];
  readonly risks: Problem[] = [];
  readonly notices: Problem[] = [];
  readonly facts: FunctionFacts;
  readonly codemod;
  readonly moves;
  readonly mentions: (text: string) => boolean;
  private readonly filter: FunctionFilter;
  private readonly label: string;
  private readonly declared: readonly Declaration[];
  /** The clauses of the function, in its module and in those that implement it. */
  private readonly clauses: { owner: Owner; head: Node }[] = [];
  /** How many of the changes are to those clauses and their specs. Any other is to a caller. */
  private definitionChanges = 0;

  constructor(
    private readonly sources: RenameSources,
    request: FunctionRequest,
  ) {
    const { module, name, arity } = request;
    this.label = `${module}.${name}/${arity}`;
    this.declared = declarationsFor(sources, request);
    this.facts = this.factsOf(request);
    this.codemod = functionRename(this.facts);
    this.moves = templateMoves(sources, this.facts, this.refusals);

    this.mentions = mentioning(name);
    this.filter = new FunctionFilter(sources, this.facts);
  }

  concerns(text: string, path: string): boolean {
    return this.filter.concerns(text, path);
  }

  patternFor(path: string): string {
    const { facts } = this;
    const scope = isTemplate(path) ? this.sources.projectOf(path).templateScope(path) : null;
    const isLocal =
      scope?.module === facts.module ||
      scope?.imports.some(
        (each) => each.module === facts.module && admits(each, `${facts.name}/${facts.arity}`),
      );
    const patterns = [qualifiedPattern(facts, scope ? [scope] : []), helperPattern(facts)];
    return [...patterns, isLocal && localPattern(facts)].filter(Boolean).join("|");
  }

  inspect(code: Code): void {
    const { facts } = this;
    const names = new FunctionNames(code, facts);
    const [taken] = facts.isDefined ? names.definitions(facts.newName) : [];
    if (taken && this.refusals.length === 0) this.refuseAsTaken({ ...taken, code });
    if (!taken) this.refusals.push(...clashesIn(names));
    const definitions = names.definitions(facts.name);
    const specs = attributeValues(code, "spec").filter(
      (each) => specHead(each)?.name === facts.name,
    );
    this.definitionChanges += definitions.length + (definitions.length > 0 ? specs.length : 0);
    const marked = definitions.find((each) => isMarkedImplementation(code, each));
    if (marked && !facts.isCallback && code.scope(marked.node).module === facts.module) {
      const message = `${this.label} implements a callback; rename that of its behaviour or protocol`;
      this.refusals.push(problemAt(code, marked.head, message));
      return;
    }
    for (const { head } of definitions) {
      const { module } = code.scope(head);
      const summary = module === null ? null : code.project.summaryOf(module);
      if (module !== null && summary && !this.clauses.some(({ owner }) => owner.module === module))
        this.clauses.push({ owner: { module, summary, code }, head });
    }
    for (const framework of FRAMEWORKS) framework.inspectFunction?.(names, this);
  }

  conclude(changes: number): void {
    const { facts, label } = this;
    const taken = this.declared.find((each) => each.name === facts.newName && this.overlaps(each));
    if (!facts.isDefined) return this.concludeUndefined(changes, taken !== undefined);
    if (taken?.isCallback) this.refuseAsTaken(taken);
    for (const { owner, head } of this.clauses) {
      const refusal = this.roleRefusal(owner);
      if (refusal) this.refusals.push(problemAt(owner.code, head, refusal));
      // In a module that has one `@impl`, the compiler asks for it on every callback.
      if (facts.isPrivate || facts.isCallback || owner.code.text.includes("@impl")) continue;
      const caller = unreadCaller(owner, changes > this.definitionChanges);
      if (caller) this.risks.push(problemAt(owner.code, head, `${label} may be ${caller}`));
    }
  }

  private factsOf(request: FunctionRequest): FunctionFacts {
    const { module, name, arity } = request;
    const namesakes = this.declared.filter((each) => each.name === name);
    const tied = namesakes.filter(({ arities }) => arities.includes(arity));
    const arities = [...new Set([arity, ...tied.flatMap((each) => each.arities)])];
    const own = namesakes.filter((each) => each.arities.some((n) => arities.includes(n)));
    const isEmbedded = arity === 1 && templateFunctions(this.sources, module).has(name);
    const isDefined = own.length > 0 || isEmbedded;
    const others = namesakes.flatMap((each) => each.arities).filter((n) => !arities.includes(n));
    const homes = new Set(own.map(({ code }) => code.path));
    const facts = {
      ...request,
      arities: arities.sort((a, b) => a - b),
      otherArities: isDefined ? others : null,
      isDefined,
      isPrivate: own.length > 0 && own.every(({ isPrivate }) => isPrivate),
      isCallback: own.some(({ isCallback }) => isCallback),
      hasNamesake: this.sources.has(declaring(name), homes),
    };
    return { ...facts, helpers: mayBeAction(facts) ? helpersFor(this.sources, request) : {} };
  }

  private overlaps({ arities }: Declaration): boolean {
    return arities.some((n) => this.facts.arities.includes(n));
  }

  private refuseAsTaken({ code, head }: Pick<Declaration, "code" | "head">): void {
    this.refusals.push(
      problemAt(code, head, `the name ${this.facts.newName} is taken at this arity`),
    );
  }

  private roleRefusal(owner: Owner): string | null {
    const { module, name, newName, arities, isCallback } = this.facts;
    for (const arity of arities) {
      const [from, onto] = [name, newName].map((each) =>
        roleOf(owner, `${each}/${arity}`, isCallback ? module : null),
      );
      if (from) return `${owner.module}.${name}/${arity} is ${from}, so it must keep its name`;
      if (onto) return `${newName}/${arity} is ${onto}, so ${owner.module} cannot take that name`;
    }
    return null;
  }

  /** Only the uses are renamed: for a dependency's function, or where the new name is there already. */
  private concludeUndefined(changes: number, hasNewName: boolean): void {
    const { module, name, arity, newName } = this.facts;
    const summary = this.sources.ownSummary(module);
    const signature = `${name}/${arity}`;
    const onlyUses = `the project does not define ${this.label}, so only its uses are renamed`;
    const definer = summary?.uses.find(({ defines }) => defines.has(signature));
    const namesake = this.declared.find((each) => each.name === name);
    if (!summary || hasNewName || summary.exports?.has(`${newName}/${arity}`)) {
      this.notices.push({ message: onlyUses });
    } else if (definer) {
      const message = `${this.label} is defined by \`use ${definer.module}\`, so it must keep its name`;
      this.refusals.push({ message, path: summary.path });
    } else if (namesake) {
      const message = `there is no ${this.label}; this is ${name}/${namesake.arities.at(-1)}`;
      this.refusals.push(problemAt(namesake.code, namesake.head, message));
    } else if (summary.isComplete || changes === 0) {
      const nearest = nearestFunction(this.sources, this.facts);
      const hint = nearest === undefined ? "" : `; did you mean ${module}.${nearest}?`;
      this.refusals.push({ message: `there is no ${this.label}${hint}`, path: summary.path });
    } else {
      const message = `no \`def\` defines ${this.label}, so only its uses are renamed; a macro here may make it`;
      this.risks.push({ message, path: summary.path });
    }
  }
}

export function surveyFunction(
  sources: RenameSources,
  request: FunctionRequest,
): Survey<FunctionFacts> {
  return new FunctionSurvey(sources, request);
}
