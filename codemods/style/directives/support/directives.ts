/** Finds directives, and the bodies and modules that hold them. */
import { type CallNode, type CodeFile, type Node, type Quoted, is, isNode } from "exfmt";
import { build, moduleName, print } from "exfmt";
import { section, statementsOf } from "../../../support/shapes";
import { bodyAround } from "../../support/bodies";
import { localCalls } from "../../support/find";

/** The kinds of directive, in the order that Styler and Credo's defaults give them. */
export const DIRECTIVE_KINDS: readonly string[] =
  "shortdoc moduledoc behaviour use import alias require".split(" ");

const CALLS = new Set(["use", "import", "alias", "require"]);

/** The name in `@name value`, or `null` for anything else, such as `@name` alone. */
export function attributeSet(statement: Quoted): string | null {
  return is(statement, "attribute") && is(statement.args[0], "call")
    ? statement.args[0].form
    : null;
}

/** One of `DIRECTIVE_KINDS`, or `null` for any other statement. */
export function directiveKind(statement: Quoted | undefined): string | null {
  if (is(statement, "call"))
    return CALLS.has(statement.form) && statement.args.length > 0 ? statement.form : null;
  const name = statement === undefined ? null : attributeSet(statement);
  return name !== null && !CALLS.has(name) && DIRECTIVE_KINDS.includes(name) ? name : null;
}

export function statementNodes(body: Quoted): Node[] {
  return statementsOf(body).filter((statement) => isNode(statement));
}

/** The bodies that have one of these directives, such as `"alias"`, among their statements. */
export function bodiesWith(file: CodeFile, ...kinds: string[]): Node[] {
  const directives = localCalls(file, ...kinds).filter((call) => call.args.length > 0);
  return [...new Set(directives.flatMap((call) => bodyAround(file, call) ?? []))];
}

export interface Module {
  readonly node: CallNode;
  readonly body: Node;
}

/** Each `defmodule`, outer ones first. */
export function modules(file: CodeFile): Module[] {
  return localCalls(file, "defmodule").flatMap((node) => {
    const body = node.args.length === 2 ? section(node.args, "do") : undefined;
    return isNode(body) ? [{ node, body }] : [];
  });
}

export function isMultiline(file: CodeFile, statement: Node): boolean {
  return file.textOf(statement).includes("\n");
}

/** The source between two statements. */
export function textBetween(file: CodeFile, earlier: Node, later: Node): string {
  return file.text.slice(earlier.range?.end.offset, later.range?.start.offset);
}

export function hasBlankLine(file: CodeFile, earlier: Node, later: Node): boolean {
  return /\n\s*\n/.test(textBetween(file, earlier, later));
}

/** What directives of one kind are sorted by: their code, with no regard to layout or case. */
export function sortKey(directive: Node): string {
  const call = is(directive, "attribute") ? directive.args[0] : directive;
  const args = is(call, "call") ? call.args : [];
  const isPlain = args.length === 1 && is(args[0], "alias");
  const code =
    (isPlain && moduleName(args[0])) ||
    print(build.call("f", args), { lineLength: Infinity }).slice(2, -1);
  return code.toLowerCase();
}
