/** Sums up a module's source: what it defines, implements and brings in by `use`. */
import { isCall } from "../quoted/guards";
import { type Quoted, is, isBareList } from "../quoted/node";
import { type Definition, definitionAt, definitionsIn, signaturesOf } from "./definitions";
import type { ModuleBody } from "./module-bodies";
import type { ModuleSummary, QuoteClause, QuoteStep } from "./project-view";
import { holdsQuote, quoteClauses } from "./quote-steps";
import { type Scope, resolveModule } from "./scope";
import { findOption, specHead } from "./shapes";
import { argumentsReadAsTrees } from "./tree-readers";

const DEFINES_NO_FUNCTION = new Set(
  `alias attr defexception defimpl defmodule defoverridable defprotocol defstruct import require
  slot use`.split(/\s+/),
);

/** A walk, or a pattern for a node such as `{:->, _, args}`. */
const READS_BLOCKS = /\bMacro\.(?:prewalk|postwalk|traverse|to_string|escape)|\{[^\s,{}]+, _\w*, /;

const CASE_TEMPLATE: QuoteStep = {
  kind: "expand",
  module: "ExUnit.Case",
  name: "__using__",
  choice: null,
  given: [],
};

/** Whether a statement of a module's body may define functions out of sight. */
function mayGenerate(statement: Quoted): boolean {
  if (is(statement, "attribute")) return isCall(statement.args[0], "before_compile");
  if (!is(statement, "call")) return true;
  return !DEFINES_NO_FUNCTION.has(statement.form) && definitionAt(statement) === null;
}

const isMacro = ({ node }: Definition): boolean => /^def(?:macro|guard)/.test(node.form);

/** The values that a body gives to one of these attributes, each with its scope. */
function attributesIn(
  { statements }: ReturnType<ModuleBody["read"]>,
  ...names: string[]
): { value: Quoted; scope: Scope }[] {
  return statements.flatMap(({ statement, scope }) => {
    const named = is(statement, "attribute") ? statement.args[0] : null;
    return is(named, "call") && names.includes(named.form) ? [{ value: named.args[0], scope }] : [];
  });
}

function quotesIn({ statements, end }: ReturnType<ModuleBody["read"]>): ModuleSummary["quotes"] {
  const quotes = new Map<string, QuoteClause[]>();
  const add = (name: string, clauses: QuoteClause[]): void =>
    void quotes.set(name, [...(quotes.get(name) ?? []), ...clauses]);
  const isCaseTemplate = end.uses.some(({ module }) => module === "ExUnit.CaseTemplate");
  for (const { statement, scope } of statements) {
    if (isCaseTemplate && isCall(statement, "using")) {
      const body = findOption(statement.args, "do")?.right ?? [];
      const steps = quoteClauses(body, undefined, scope).flatMap((clause) => clause.steps);
      add("__using__", [{ choice: null, steps: [CASE_TEMPLATE, ...steps] }]);
    }
    for (const { node, head, name } of definitionsIn(statement)) {
      const body = findOption(node.args.slice(1), "do")?.right;
      if (body !== undefined && (name === "__using__" || holdsQuote(body)))
        add(name, quoteClauses(body, isBareList(head.args) ? head.args[0] : undefined, scope));
    }
  }
  if (isCaseTemplate && !quotes.has("__using__"))
    add("__using__", [{ choice: null, steps: [CASE_TEMPLATE] }]);
  return quotes;
}

function treeReadersAmong(macros: readonly Definition[]): ModuleSummary["treeReaders"] {
  const readers = new Map<string, Set<number>>();
  for (const macro of macros) {
    for (const index of argumentsReadAsTrees(macro)) {
      // A clause does not show the defaults of its head, so every arity of the name is meant.
      readers.set(macro.name, (readers.get(macro.name) ?? new Set<number>()).add(index));
    }
  }
  return readers;
}

/** A module has several bodies if an `if` chooses among them. */
export function summarize(
  bodies: readonly ModuleBody[],
  origin: ModuleSummary["origin"],
  path: string,
): ModuleSummary {
  const all = bodies.map((body) => body.read());
  const read = { statements: all.flatMap(({ statements }) => statements), end: all[0].end };
  const statements = read.statements.map(({ statement }) => statement);
  const definitions = definitionsIn(statements);
  const exported = definitions.filter(({ isPrivate }) => !isPrivate);
  const uses = all.flatMap(({ end }) => end.uses);
  const callbacks = attributesIn(read, "callback", "macrocallback").flatMap(
    ({ value }) => specHead(value) ?? [],
  );
  return {
    origin,
    path,
    exports: new Set([...signaturesOf(exported), ...uses.flatMap(({ defines }) => [...defines])]),
    macros: signaturesOf(exported.filter(isMacro)),
    isComplete: !statements.some(mayGenerate) && uses.every(({ isComplete }) => isComplete),
    callbacks: new Set(callbacks.map(({ name, arity }) => `${name}/${arity}`)),
    behaviours: attributesIn(read, "behaviour").flatMap(
      ({ value, scope }) => resolveModule(value, scope) ?? [],
    ),
    uses,
    quotes: quotesIn(read),
    readsBlocks: bodies.some(({ node }) =>
      READS_BLOCKS.test(node.source?.text.slice(node.start, node.end) ?? ""),
    ),
    treeReaders: treeReadersAmong(definitions.filter(({ node }) => /^defmacro/.test(node.form))),
  };
}
