/** Finds the modules that a tree defines, with the scope at each statement of their bodies. */
import { type CallNode, type Quoted, is, isNode } from "../quoted/node";
import { childrenOf } from "../quoted/walking/rebuild";
import { isDefinition } from "./definitions";
import { definedModule, scopeAfter, scopeInsideModule } from "./directives";
import type { Scope } from "./scope";
import { findOption, statementsOf } from "./shapes";

export interface ModuleBody {
  readonly module: string;
  readonly node: CallNode;
  /** It is read when it is asked for, since each `use` on the way may lead to other files. */
  read(): { readonly statements: readonly ScopedStatement[]; readonly end: Scope };
}

export interface ScopedStatement {
  readonly statement: Quoted;
  /** The scope just before it. */
  readonly scope: Scope;
}

function scoped(body: Quoted, scope: Scope): ReturnType<ModuleBody["read"]> {
  const statements = statementsOf(body).map((statement) => {
    const before = scope;
    scope = scopeAfter(statement, scope);
    return { statement, scope: before };
  });
  return { statements, end: scope };
}

const isDefiner = (quoted: Quoted): quoted is CallNode & { form: "defmodule" | "defprotocol" } =>
  is(quoted, "call") &&
  (quoted.form === "defmodule" || quoted.form === "defprotocol") &&
  quoted.args.length > 1;

/** The outermost `defmodule`s in `quoted`, also under an `if`, but not in a function or a `quote`. */
function definersIn(quoted: Quoted): CallNode[] {
  if (isDefiner(quoted)) return [quoted];
  if (is(quoted, "call") && (quoted.form === "quote" || isDefinition(quoted))) return [];
  const mayHoldOne = !isNode(quoted) || quoted.kind === "call" || quoted.kind === "block";
  return mayHoldOne || is(quoted, "clause") ? childrenOf(quoted).flatMap(definersIn) : [];
}

/** Each module whose name is known, outer ones first. */
export function* moduleBodies(tree: Quoted, scope: Scope): Generator<ModuleBody> {
  const statements = statementsOf(tree);
  const definers = statements.map(definersIn);
  const last = definers.findLastIndex((each) => each.length > 0);
  for (let index = 0; index <= last; index++) {
    for (const node of definers[index]) {
      const module = definedModule(node, scope);
      if (module === null) continue;
      const body = findOption(node.args.slice(1), "do")?.right ?? [];
      const inside = scopeInsideModule(node, scope);
      yield { module, node, read: () => scoped(body, inside) };
      yield* moduleBodies(body, inside);
    }
    scope = scopeAfter(statements[index], scope);
  }
}
