/** Tells, for one file, which uses of a name mean the function that is being renamed. */
import { Borrower, type ImportRule, type Loans, admits } from "./loans";
import { attributeValues, enclosing } from "./shapes";
import { type Node, isNode } from "../quoted/node";
import { type Code } from "../rewrite/code";
import { type Definition } from "../names/definitions";

export interface FunctionFacts {
  readonly module: string;
  readonly name: string;
  readonly newName: string;
  /** The arity that was asked for, and those that default arguments tie to it. */
  readonly arities: readonly number[];
  readonly isPrivate: boolean;
  /** Whether `module` is a behaviour with this callback, so that its implementations follow. */
  readonly isCallback: boolean;
  /** Whether `module` is known to have no other function of this name. */
  readonly isOnlyOne: boolean;
  /** The other modules that define a function of this name and arity. */
  readonly rivals: readonly { readonly module: string; readonly isInQuote: boolean }[];
  /** The modules that implement the callback. */
  readonly implementers: readonly string[];
  readonly loans: Loans;
}

/** Whether a name means the function, or else why that cannot be told. */
export type Verdict = boolean | string;

export class FunctionNames {
  readonly borrower: Borrower;

  constructor(
    private readonly code: Code,
    private readonly facts: FunctionFacts,
  ) {
    this.borrower = new Borrower(code, facts.loans);
  }

  /** Whether `module` is the function's own, or implements it. */
  isOwner(module: string | null): boolean {
    return module === this.facts.module || this.facts.implementers.includes(module ?? "");
  }

  /** Whether a definition at `node` would be the function, or an implementation of it. */
  isInOwner(node: Node): boolean {
    const { code, facts } = this;
    if (this.isOwner(code.scope(node).module)) return true;
    const container = enclosing(code, node, "defmodule", "defprotocol", "defimpl", "quote");
    const protocol = container?.form === "defimpl" ? container.args[0] : null;
    if (isNode(protocol)) return this.borrower.moduleOf(protocol) === facts.module;
    return facts.isCallback && container !== null && this.hasBehaviour(node, container);
  }

  definitions(name: string): Definition[] {
    const { arities } = this.facts;
    return this.code
      .definitions()
      .filter((each) => each.name === name && each.arities.some((n) => arities.includes(n)))
      .filter(({ node }) => this.isInOwner(node));
  }

  /** Whether a local call of the old name at `node` would reach the function. */
  local(node: Node, arity: number): Verdict {
    const { code, facts, borrower } = this;
    const { host } = borrower;
    const signature = `${facts.name}/${arity}`;
    const scope = code.scope(node);
    if (scope.defines(signature)) return this.isInOwner(node);
    if (host?.functions.has(signature)) return this.isOwner(host.module);
    const isImported = (imports: readonly ImportRule[]): boolean =>
      imports.some((each) => each.module === facts.module && admits(each, signature));
    // This comes before Kernel's namesake: with both imported, the doctest would not compile.
    const tested = borrower.testersAt(node).flatMap(({ imports }) => imports);
    const isReimported = scope.imports.some(({ module }) => module === facts.module);
    if (!facts.isPrivate && !isReimported && isImported(tested)) return true;
    const provider = code.providerOf(node, facts.name, arity);
    if (provider !== null) return provider === facts.module;
    if ((host?.module ?? scope.module) === facts.module) return true;
    if (facts.isPrivate || (isReimported && isImported(tested) && !isImported(scope.imports)))
      return false;
    if (isImported(scope.imports) || isImported(host?.imports ?? [])) return true;
    const lent = borrower.loansAt(node).flatMap(({ imports }) => imports);
    if (isImported(lent)) {
      const rival = facts.rivals.find(
        ({ module, isInQuote }) =>
          isInQuote ||
          borrower.isStray ||
          lent.some((each) => each.module === module && admits(each, signature)),
      );
      return !rival || `${rival.module} has such a function too`;
    }
    if (
      tested.some((each) => admits(each, signature) && code.exportsOf(each.module)?.has(signature))
    )
      return false;
    if (code.context(node).inQuote) return "it is in a `quote`, so it depends on the caller";
    const { hiddenBy } = code.scope(node);
    return hiddenBy !== null && `${hiddenBy} may import it`;
  }

  private hasBehaviour(node: Node, container: Node): boolean {
    const { code, facts, borrower } = this;
    const isDeclared = attributeValues(code, "behaviour").some(
      (value) =>
        borrower.moduleOf(value) === facts.module &&
        enclosing(code, value, "defmodule", "quote") === container,
    );
    return (
      isDeclared ||
      borrower.loansAt(node).some(({ behaviours }) => behaviours.includes(facts.module))
    );
  }
}
