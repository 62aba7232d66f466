/** Finds all the places of a module attribute, and refuses a name that other code goes by. */
import { UserError } from "../problems/problem";
import { atomName } from "../quoted/guards";
import { type AttributeNode, type Node, is, isNode } from "../quoted/node";
import type { Code } from "../rewrite/code";
import { checkIdentifier } from "./request";
import { enclosing } from "./shapes";
import { wholeName } from "./survey";

/** Those that Elixir, ExUnit, Mix, Ecto and Phoenix read. */
const RESERVED = new Set(
  `after_compile after_verify before_compile behaviour callback compile deprecated derive describetag
  dialyzer disable_ddl_transaction disable_migration_lock doc enforce_keys external_resource
  fallback_to_any field_source_mapper file for foreign_key_type impl macrocallback moduledoc moduletag
  nifs on_definition on_load opaque optional_callbacks primary_key protocol recursive requirements
  schema_context schema_prefix schema_redact shortdoc spec tag timestamps_opts type typedoc typep
  vsn`.split(/\s+/),
);

const ACCESSORS = "delete get get_last put register"
  .split(" ")
  .map((verb) => `Module.${verb}_attribute`);

/** The nodes that have the attribute's name, in the module of `at`. In a template, `@name` is an assign. */
function placesNamed(code: Code, at: Node, name: string): Node[] {
  const container = (node: Node): Node | null =>
    enclosing(code, node, "defmodule", "defprotocol", "defimpl");
  const written = code.nodes("attribute").map(({ args: [named] }) => named);
  const given = [...ACCESSORS, "Module.has_attribute?"]
    .flatMap((accessor) => code.calls(accessor))
    .flatMap(({ args }) =>
      is(args?.[0], "variable") && args[0].form === "__MODULE__" ? [args[1]] : [],
    );
  return [...written, ...given]
    .filter(isNode)
    .filter(
      (node) =>
        (node.form === name || atomName(node) === name) && container(node) === container(at),
    )
    .filter((node) => code.partOf(node)?.kind === "elixir" && !code.context(node).inQuote);
}

/** Throws if Elixir or one of the module's `use`s may set or read an attribute of this name. */
function checkNotShared(code: Code, at: Node, name: string): void {
  if (RESERVED.has(name)) throw new UserError(`@${name} has a meaning to Elixir or to a framework`);
  const mention = new RegExp(`@${wholeName(name)}|_attribute\\??\\([^)]*:${wholeName(name)}`);
  for (const { module } of code.project.summaryOf(code.scope(at).module ?? "")?.uses ?? []) {
    const source = code.sourceOf(module);
    if (source !== null && source !== code.text && mention.test(source))
      throw new UserError(`\`use ${module}\` may set or read @${name}`);
  }
}

/** Throws `UserError` if the attribute cannot be renamed at all. */
export function placesOfAttribute(code: Code, attribute: AttributeNode, name: string): Node[] {
  if (code.partOf(attribute)?.kind !== "elixir")
    throw new UserError(`@${name} here is an assign, which exfmt does not rename`);
  if (code.context(attribute).inQuote)
    throw new UserError(`@${name} is in a \`quote\`, so it belongs to other modules`);
  checkNotShared(code, attribute, name);
  const places = placesNamed(code, attribute, name);
  if (places.every((node) => is(node, "variable")))
    throw new UserError(`this module does not set @${name}, so a macro may`);
  if (places.every((node) => is(node, "call")) && code.scope(attribute).uses.length > 0)
    throw new UserError(`this module does not read @${name}, so a \`use\` may`);
  return places;
}

/** Throws `UserError` if the attribute cannot take the name. */
export function checkAttributeName(code: Code, attribute: AttributeNode, newName: string): void {
  checkIdentifier(newName, "an attribute");
  checkNotShared(code, attribute, newName);
  if (placesNamed(code, attribute, newName).length > 0)
    throw new UserError(`this module has an @${newName} already`);
}
