/** The parts of a module, under the names that Credo's StrictModuleLayout gives them. */
import { type Node, type Quoted, atomName, is, isNode, isOperator } from "exfmt";
import { attributeSet, directiveKind } from "./directives";

const NAMED_ATTRIBUTES = new Set(
  "type typep opaque callback macrocallback optional_callbacks".split(" "),
);

/** These belong to the definition that follows them. */
export const LEADING_ATTRIBUTES: ReadonlySet<string | null> = new Set([
  "doc",
  "typedoc",
  "spec",
  "impl",
  "deprecated",
]);

/** Credo gives these no place. */
const UNPLACED_ATTRIBUTES = new Set(
  "after_compile before_compile compile dialyzer external_resource file on_definition on_load vsn enforce_keys".split(
    " ",
  ),
);

const DEFINITIONS: Readonly<Record<string, string>> = {
  def: "public_fun",
  defp: "private_fun",
  defmacro: "public_macro",
  defmacrop: "private_macro",
  defguard: "public_guard",
  defguardp: "private_guard",
  defstruct: "defstruct",
  defmodule: "module",
};

/** The part that each statement is. One that is no part, such as a `@doc` or a test, is left out. */
export function moduleParts(
  statements: readonly Node[],
  ignoredAttributes: readonly string[],
): Map<Node, string> {
  const parts = new Map<Node, string>();
  let marked: "callback_impl" | "private" | null = null;
  let previous = { name: "", part: "" };
  for (const statement of statements) {
    const attribute = attributeSet(statement);
    const kind = directiveKind(statement);
    if (kind !== null) {
      parts.set(statement, kind);
    } else if (attribute !== null) {
      const value = atomName(((statement.args as Node[])[0].args as Node[])[0]);
      if (attribute === "impl" && value !== "false") marked = "callback_impl";
      if (attribute === "doc" && value === "false") marked ??= "private";
      const isUnplaced = LEADING_ATTRIBUTES.has(attribute) || UNPLACED_ATTRIBUTES.has(attribute);
      if (NAMED_ATTRIBUTES.has(attribute)) parts.set(statement, attribute);
      else if (!isUnplaced && !ignoredAttributes.includes(attribute))
        parts.set(statement, "module_attribute");
    } else if (is(statement, "call") && Object.hasOwn(DEFINITIONS, statement.form)) {
      // A further clause of a function is the same part as its first.
      const name = `${statement.form} ${definedName(statement.args[0])}`;
      const plain = DEFINITIONS[statement.form];
      const own = marked === "private" ? plain.replace("public", "private") : (marked ?? plain);
      previous = { name, part: name === previous.name ? previous.part : own };
      parts.set(statement, previous.part);
      marked = null;
    }
  }
  return parts;
}

function definedName(head: Quoted | undefined): string {
  if (isOperator(head, "when")) return definedName(head.args[0]);
  return is(head, "call") ? `${head.form}/${head.args.length}` : String(isNode(head) && head.form);
}
