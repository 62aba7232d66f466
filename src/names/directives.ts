/** How `alias`, `require`, `import`, `use` and `defmodule` change the scope after them. */
import { type CallNode, type Quoted, is } from "../quoted/node";
import { Atom } from "../quoted/values";
import { definedIn } from "./definitions";
import { DIRECTIVES, directiveSteps, writtenName } from "./directive-steps";
import { afterSteps } from "./expansion";
import { type Scope, resolveModule } from "./scope";
import { findOption } from "./shapes";

/** The first segment of a nested module's name, which becomes an alias. */
function nestedHead(name: Quoted, scope: Scope): string | null {
  const head = is(name, "alias") ? name.args[0] : null;
  const isNested = scope.module !== null || scope.outsideQuote !== null;
  return isNested && head instanceof Atom && head.name !== "Elixir" ? head.name : null;
}

/** The name of the module that `defmodule`, `defprotocol` or `defimpl` defines. */
export function definedModule({ form, args }: CallNode, scope: Scope): string | null {
  const [name] = args;
  if (form === "defimpl") {
    const type = findOption(args.slice(1), "for");
    const parts = [
      resolveModule(name, scope),
      type ? resolveModule(type.right, scope) : scope.module,
    ];
    return parts.includes(null) ? null : parts.join(".");
  }
  if (nestedHead(name, scope) === null) return resolveModule(name, scope);
  return scope.module === null ? null : `${scope.module}.${writtenName(name)}`;
}

function afterModule(node: CallNode, scope: Scope): Scope {
  const head = node.form === "defimpl" ? null : nestedHead(node.args[0], scope);
  if (head === null) return scope;
  const module = scope.module === null ? null : `${scope.module}.${head}`;
  return { ...scope, aliases: new Map(scope.aliases).set(head, module) };
}

export function scopeInsideModule(node: CallNode, scope: Scope): Scope {
  const defines = definedIn(node.args.slice(1));
  const module = definedModule(node, scope);
  const inside = { ...afterModule(node, scope), module, defines, uses: [] };
  if (node.form !== "defprotocol") return inside;
  // A protocol has a `def` of its own, which takes just a head.
  const own = { module: "Protocol", node, only: new Set(["def/1"]), except: new Set<string>() };
  return { ...inside, imports: [own, ...inside.imports] };
}

/** Aliases and imports carry into a `quote`; the module and its functions do not. */
export function scopeInsideQuote(node: CallNode, scope: Scope): Scope {
  return { ...scope, module: null, defines: definedIn(node.args), uses: [], outsideQuote: scope };
}

/** In a `quote`, `unquote(helpers())` puts the code of another of the module's `quote`s. */
function afterUnquote(node: CallNode, scope: Scope): Scope {
  const [call] = node.args;
  const module = scope.outsideQuote?.module;
  if (!is(call, "call") || !module || !scope.project.summaryOf(module)?.quotes.has(call.form))
    return scope;
  const step = { kind: "expand", module, name: call.form, choice: null, given: [] } as const;
  return afterSteps(scope, [step], node);
}

export function scopeAfter(statement: Quoted, scope: Scope): Scope {
  if (is(statement, "block"))
    return statement.args.reduce((next: Scope, each) => scopeAfter(each, next), scope);
  if (!is(statement, "call") || statement.args.length === 0) return scope;
  const { form } = statement;
  if (DIRECTIVES.has(form)) return afterSteps(scope, directiveSteps(statement, scope), statement);
  if (form === "unquote") return afterUnquote(statement, scope);
  return form === "defmodule" || form === "defprotocol" ? afterModule(statement, scope) : scope;
}
