/**
 * Reads what the quoted code that a function returns would do to a module, without running it.
 *
 *     def html do
 *       quote do
 *         import ShopWeb.Components     an `import` step
 *         unquote(helpers())            an `expand` step, for the quotes of `helpers`
 *       end
 *     end
 *
 * Code under an `if` is taken as given. A `case` on the function's argument is a clause for each atom.
 */
import { atomName, isCall, isOperator } from "../quoted/guards";
import { type CallNode, type Quoted, is, isBareList, isNode } from "../quoted/node";
import { outerEnd, outerStart } from "../quoted/positions/extent";
import type { Atom } from "../quoted/values";
import { childrenOf } from "../quoted/walking/rebuild";
import { MODULE_DEFINERS, definitionAt, isDefinition, signaturesOf } from "./definitions";
import { DIRECTIVES, choiceIn, directiveSteps, modulesAmong } from "./directive-steps";
import { CALLER, type QuoteClause, type QuoteStep } from "./project-view";
import { type Scope, resolveModule } from "./scope";
import { entrySignature, findOption, listElements, statementsOf } from "./shapes";

const BRANCHES = new Set(["if", "unless", "case", "cond", "with", "for"]);
const UNREADABLE: QuoteStep = { kind: "unreadable" };
const GENERATE: QuoteStep = { kind: "generate" };

/** The bodies of the blocks and clauses of an `if`, a `case` or their kin. */
function branchesOf({ args }: CallNode): Quoted[] {
  return ["do", "else"].flatMap((key) => {
    const body = findOption(args, key)?.right;
    if (!isBareList(body)) return body === undefined ? [] : [body];
    return body.map((clause) => (is(clause, "clause") ? clause.args[1] : clause));
  });
}

class QuoteReader {
  /** What each variable of the function was last given. */
  private readonly values = new Map<string, Quoted>();
  /** The scope inside the quotes, which gains their aliases as they are read. */
  private inside: Scope;

  constructor(private readonly scope: Scope) {
    this.inside = { ...scope, module: CALLER, outsideQuote: scope };
  }

  /** The clauses for a function's body, given its first parameter. */
  clauses(body: Quoted, parameter: Quoted | undefined): QuoteClause[] {
    const last = this.result(body);
    const isOnParameter =
      isCall(last, "case", 2) &&
      is(last.args[0], "variable") &&
      is(parameter, "variable") &&
      last.args[0].form === parameter.form;
    if (!isOnParameter) return [{ choice: choiceIn(parameter), steps: this.returned(last) }];
    return (listElements(findOption(last.args, "do")?.right) ?? [])
      .filter((clause) => is(clause, "clause"))
      .map(({ args: [[pattern], code] }) => ({
        choice: choiceIn(pattern),
        steps: this.returned(code),
      }));
  }

  /** The last expression of a body, whose assignments are remembered. */
  private result(body: Quoted): Quoted {
    const statements = statementsOf(body);
    for (const each of statements)
      if (isOperator(each, "=") && is(each.args[0], "variable"))
        this.values.set(each.args[0].form, each.args[1]);
    return statements.at(-1) ?? [];
  }

  /** The steps of the code that an expression outside a `quote` comes to. */
  private returned(body: Quoted): QuoteStep[] {
    const value = this.result(body);
    const items = isOperator(value, "++") ? value.args : listElements(value);
    if (items) return items.flatMap((item) => this.returned(item));
    if (is(value, "atom") || isCall(value, "raise")) return [];
    if (is(value, "variable")) {
      const assigned = this.values.get(value.form);
      this.values.delete(value.form);
      return assigned === undefined ? [UNREADABLE] : this.returned(assigned);
    }
    if (isCall(value, "quote")) return this.quoted(findOption(value.args, "do")?.right ?? []);
    if (is(value, "call") && BRANCHES.has(value.form))
      return branchesOf(value).flatMap((branch) => this.returned(branch));
    return [this.called(value)];
  }

  private called(call: Quoted): QuoteStep {
    const { scope } = this;
    if (!is(call, "call") && !is(call, "remoteCall")) return UNREADABLE;
    const given = modulesAmong(call.args, scope);
    if (isCall(call, "apply", 3)) {
      const module = resolveModule(call.args[0], scope);
      const name = atomName(call.args[1]);
      return module === null ? UNREADABLE : { kind: "expand", module, name, choice: null, given };
    }
    const [module, name] = is(call, "call")
      ? [scope.module, call.form]
      : [resolveModule(call.form.args[0], scope), (call.form.args[1] as Atom).name];
    const choice = is(call.args[0], "variable") ? true : choiceIn(call.args[0]);
    return module === null ? UNREADABLE : { kind: "expand", module, name, choice, given };
  }

  private quoted(body: Quoted): QuoteStep[] {
    return statementsOf(body).flatMap((statement): QuoteStep[] => {
      if (is(statement, "attribute")) return this.attribute(statement.args[0]);
      if (!is(statement, "call")) return is(statement, "remoteCall") ? [GENERATE] : [];
      const { form, args } = statement;
      if (form === "unquote" || form === "unquote_splicing") return this.returned(args[0] ?? []);
      if (DIRECTIVES.has(form) && args.length > 0) return this.directive(statement);
      if (form === "defoverridable") return [overridable(statement)];
      if (isDefinition(statement)) {
        const definition = definitionAt(statement);
        return [definition ? { kind: "define", signatures: signaturesOf([definition]) } : GENERATE];
      }
      if (!BRANCHES.has(form)) return MODULE_DEFINERS.has(form) ? [] : [GENERATE];
      // An alias or an import in a branch ends with the branch.
      return branchesOf(statement)
        .flatMap((branch) => this.quoted(branch))
        .filter(({ kind }) => kind !== "alias" && kind !== "import" && kind !== "unreadable");
    });
  }

  private directive(node: CallNode): QuoteStep[] {
    const steps = directiveSteps(node, this.inside);
    const aliases = new Map(this.inside.aliases);
    for (const step of steps) if (step.kind === "alias") aliases.set(step.short, step.module);
    this.inside = { ...this.inside, aliases };
    return steps;
  }

  private attribute(named: Quoted): QuoteStep[] {
    if (isCall(named, "before_compile")) return [GENERATE];
    const module = isCall(named, "behaviour", 1) && resolveModule(named.args[0], this.inside);
    if (module) return [{ kind: "behaviour", module }];
    if (!is(named, "call")) return [];
    const text = named.source?.text.slice(outerStart(named.args), outerEnd(named.args)) ?? "";
    return [{ kind: "attribute", name: named.form, text }];
  }
}

/** `defoverridable Behaviour` lists nothing, as the callbacks are known from `@behaviour`. */
function overridable({ args }: CallNode): QuoteStep {
  const signatures = (listElements(args[0]) ?? []).flatMap((each) => entrySignature(each) ?? []);
  return { kind: "overridable", signatures: new Set(signatures) };
}

export function holdsQuote(quoted: Quoted): boolean {
  if (
    isNode(quoted) &&
    quoted.source?.text.slice(quoted.start, quoted.end).includes("quote") === false
  )
    return false;
  for (const pending = [quoted]; pending.length > 0;) {
    const next = pending.pop() as Quoted;
    if (isCall(next, "quote")) return true;
    for (const child of childrenOf(next)) pending.push(child);
  }
  return false;
}

/** `scope` is the one that the function is defined in, and `parameter` is its first. */
export function quoteClauses(
  body: Quoted,
  parameter: Quoted | undefined,
  scope: Scope,
): QuoteClause[] {
  return new QuoteReader(scope).clauses(body, parameter);
}
