/** Tells, for one file, which uses of a name mean the function that is being renamed. */
import type { Definition } from "../names/definitions";
import { isQueryWord } from "../names/foreign-code";
import type { ModuleSummary } from "../names/project-view";
import { type Scope, admits, hiderOf } from "../names/scope";
import { type Node, type Quoted, isNode } from "../quoted/node";
import type { Code } from "../rewrite/code";
import { attributeValues, enclosing, moduleThrough } from "./shapes";

export interface FunctionRequest {
  readonly module: string;
  readonly name: string;
  readonly arity: number;
  readonly newName: string;
}

export interface FunctionFacts extends FunctionRequest {
  /** The arity that was asked for, and those that default arguments tie to it. */
  readonly arities: readonly number[];
  /** The arities of the module's other functions of this name; `null` if they are not known. */
  readonly otherArities: readonly number[] | null;
  /** Whether the project has its definition. If not, only its uses are renamed. */
  readonly isDefined: boolean;
  readonly isPrivate: boolean;
  /** Whether `module` is a behaviour with this callback, so that its implementations follow. */
  readonly isCallback: boolean;
  /** Whether another module of the project may define a function of this name. */
  readonly hasNamesake: boolean;
  /** The route helpers that take the name as an action, and whether each leads here alone. */
  readonly helpers: Readonly<Record<string, boolean>>;
}

/** Whether a name means the function, or else why that cannot be told. */
export type Verdict = boolean | string;

/** Whether a route can lead to the function. A controller's own `action/2` may add arguments. */
export function mayBeAction(
  facts: Pick<FunctionFacts, "isPrivate" | "arities" | "otherArities">,
): boolean {
  const { isPrivate, arities, otherArities } = facts;
  return !isPrivate && arities.some((arity) => arity >= 2) && !otherArities?.includes(2);
}

export function behavioursOf({ behaviours, uses }: ModuleSummary): string[] {
  return [...behaviours, ...uses.flatMap((use) => use.behaviours)];
}

export class FunctionNames {
  /** How a message names the function. */
  readonly label: string;

  constructor(
    readonly code: Code,
    readonly facts: FunctionFacts,
  ) {
    this.label = `${facts.module}.${facts.name}/${facts.arities.at(-1)}`;
  }

  hasArity(arity: number | null | undefined): boolean {
    return this.facts.arities.includes(arity ?? -1);
  }

  /** The verdict on a call of the function's module and name whose arity is not known. */
  ofAnyArity(): Verdict {
    return this.facts.otherArities?.length === 0 || "its arguments are not all written out";
  }

  /** Whether `module` is the function's own, or implements it. */
  isOwner(module: string | null): boolean {
    if (module === this.facts.module) return true;
    const summary = module !== null && this.facts.isCallback && this.code.project.summaryOf(module);
    return !!summary && behavioursOf(summary).includes(this.facts.module);
  }

  /** Whether `node` names the module, for a call from outside it. */
  namesOwner(node: Quoted | undefined): boolean {
    return !this.facts.isPrivate && this.isOwner(moduleThrough(this.code, node));
  }

  /** Whether a definition at `node` would be the function, or an implementation of it. */
  isInOwner(node: Node): boolean {
    const { code, facts } = this;
    if (this.isOwner(code.scope(node).module)) return true;
    const container = enclosing(code, node, "defmodule", "defprotocol", "defimpl", "quote");
    const protocol = container?.form === "defimpl" ? container.args[0] : null;
    if (isNode(protocol)) return code.moduleOf(protocol) === facts.module;
    return facts.isCallback && container !== null && this.hasBehaviour(node, container);
  }

  definitions(name: string): Definition[] {
    return this.code
      .definitions()
      .filter((each) => each.name === name && each.arities.some((n) => this.hasArity(n)))
      .filter(({ node }) => this.isInOwner(node));
  }

  /** Whether a local call of the old name at `node` would reach the function. */
  local(node: Node, arity: number): Verdict {
    const { code, facts } = this;
    const signature = `${facts.name}/${arity}`;
    const scope = code.scope(node);
    if (!this.hasArity(arity) || isQueryWord(code.site(node), signature)) return false;
    if (scope.defines(signature)) return this.isInOwner(node);
    const provider = code.providerOf(node, facts.name, arity);
    const isImported = scope.imports.some(
      (each) => each.module === facts.module && admits(each, signature),
    );
    const isInjected = scope.uses.some(({ defines }) => defines.has(signature));
    // A table may list a namesake that the release in use does not have, so this comes first.
    if (isImported && facts.isDefined && !facts.isPrivate && !isInjected)
      return this.rivalIn(scope, signature) ?? true;
    if (provider !== null) return this.isOwner(provider);
    if (scope.module === facts.module) return true;
    if (facts.isPrivate)
      return this.isInLostTemplate(scope) && "its template's module is not known";
    if (isImported) return this.rivalIn(scope, signature) ?? true;
    if (code.context(node).inQuote) return "it is in a `quote`, so it depends on the caller";
    const hider = hiderOf(facts.module, scope);
    return hider !== null && `${hider} may import it`;
  }

  /** Whether this is a template whose module is not known, so that its imports are a guess. */
  private isInLostTemplate({ module }: Scope): boolean {
    return module === null && this.code.parts[0].kind === "template";
  }

  private rivalIn(scope: Scope, signature: string): string | null {
    const { code, facts } = this;
    if (facts.hasNamesake && this.isInLostTemplate(scope))
      return "another module has such a function too";
    const rival = scope.imports.find((each) => {
      if (each.module === facts.module || !admits(each, signature)) return false;
      const summary = code.project.summaryOf(each.module);
      return summary?.origin === "project" && summary.exports?.has(signature);
    });
    return rival ? `${rival.module} has such a function too` : null;
  }

  /** For a `quote`, and for a module that the project's view does not find. */
  private hasBehaviour(node: Node, container: Node): boolean {
    const { code, facts } = this;
    const isDeclared = attributeValues(code, "behaviour").some(
      (value) =>
        code.moduleOf(value) === facts.module &&
        enclosing(code, value, "defmodule", "quote") === container,
    );
    const { uses } = code.scope(node);
    return isDeclared || uses.some(({ behaviours }) => behaviours.includes(facts.module));
  }
}
