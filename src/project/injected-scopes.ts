/**
 * The scopes that code gets from another file, and cannot show by itself. A template has that of
 * the module that it is compiled into, and a doctest that of the test that runs it.
 */
import { atomName, isCall } from "../quoted/guards";
import type { Quoted } from "../quoted/node";
import { afterSteps } from "../names/expansion";
import { definitionsIn, signaturesOf } from "../names/definitions";
import type { ModuleBody, ScopedStatement } from "../names/module-bodies";
import type { QuoteStep } from "../names/project-view";
import { type Scope, fileScope, lastSegment, resolveModule, withUnread } from "../names/scope";
import { findOption, statementsOf } from "../names/shapes";
import { scopeAfter } from "../names/directives";
import type { Project } from "./view";

/** The scope with no hold on the tree that it was read from. */
function detached(scope: Scope, definitions: Quoted): Scope {
  const defined = signaturesOf(definitionsIn(definitions));
  const imports = scope.imports.map((each) => ({ ...each, node: null }));
  return { ...scope, imports, defines: (signature) => defined.has(signature) };
}

/** The scope at the end of a module, where its templates become functions. */
export function hostScope(body: ModuleBody): Scope {
  return detached(body.read().end, body.node.args.slice(1));
}

/** One scope with the names of them all. An alias on which they disagree is not known. */
function merged([first, ...others]: readonly Scope[]): Scope {
  const aliases = new Map(first.aliases);
  for (const [short, module] of others.flatMap((scope) => [...scope.aliases]))
    aliases.set(short, aliases.has(short) && aliases.get(short) !== module ? null : module);
  const added = others.flatMap(({ imports }) => imports).filter((each) => each.module !== "Kernel");
  const unread = [first, ...others].flatMap((scope) => scope.unread);
  const hiddenBy = unread.at(-1)?.label ?? null;
  return { ...first, aliases, imports: [...first.imports, ...added], unread, hiddenBy };
}

/** For a template whose module cannot be found: what any `use` of the project's modules gives. */
export function guessedScope(project: Project): Scope {
  const start = fileScope(project);
  const scopes = project.files.index.quoters
    .flatMap((path) => [...project.modulesIn(path)].map(({ module }) => module))
    .flatMap((module) =>
      [...(project.summaryOf(module)?.quotes.keys() ?? [])].map((name) =>
        afterSteps(start, [{ kind: "expand", module, name, choice: null, given: [] }], null),
      ),
    );
  const scope = { ...merged([start, ...scopes]), unread: [] };
  return withUnread(scope, "the module that embeds this template");
}

/** The statements of a test module, with those of each `describe` in its place. */
function* withDescribed(statements: readonly ScopedStatement[]): Generator<ScopedStatement> {
  for (const { statement, scope } of statements) {
    yield { statement, scope };
    if (!isCall(statement, "describe")) continue;
    let inner = scope;
    for (const each of statementsOf(findOption(statement.args, "do")?.right ?? [])) {
      yield { statement: each, scope: inner };
      inner = scopeAfter(each, inner);
    }
  }
}

export function doctestScope(project: Project, module: string): Scope | null {
  const scopes: Scope[] = [];
  const imported: QuoteStep = { kind: "import", module, only: null, except: null };
  for (const path of project.files.index.testers.get(lastSegment(module)) ?? []) {
    for (const body of project.modulesIn(path)) {
      for (const { statement, scope } of withDescribed(body.read().statements)) {
        if (!isCall(statement, "doctest") || resolveModule(statement.args[0], scope) !== module)
          continue;
        const imports = atomName(findOption(statement.args.slice(1), "import")?.right) === "true";
        const inside = imports ? afterSteps(scope, [imported], null) : scope;
        scopes.push(detached(inside, body.node.args.slice(1)));
      }
    }
  }
  return scopes.length > 0 ? merged(scopes) : null;
}
