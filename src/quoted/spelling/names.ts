/** Which names Elixir can write without quotes, and how it writes the others. */
import { isAscii } from "../../algebra/width";
import { BINARY_OPERATORS, UNARY_OPERATORS } from "../operators";
import { readUnicodeWord } from "./unicode-words";

export type NameClass =
  /** Fits a variable or a local call: `total`, `empty?`. */
  | "identifier"
  /** A module's atom: `Elixir.Shop.Cart`. */
  | "module"
  /** Needs no quotes as an atom, and can follow a dot: `++`. */
  | "operator"
  /** Needs quotes as an atom, but can follow a dot: `::`. */
  | "quotedOperator"
  /** Needs no quotes as an atom, but does after a dot: `Shop`, `a@b`, `%{}`. */
  | "atomOnly"
  | "quoted";

const ASCII_IDENTIFIER = /^[a-z_]\w*[?!]?$/;
const ASCII_WORD = /^[A-Za-z_][\w@]*[?!]?$/;
const MODULE = /^Elixir(?:\.[A-Z]\w*)*$/;
const SPECIAL_FORMS = new Set("% %{} {} <<>> ... .. . ..// ->".split(" "));
const QUOTED_OPERATORS = new Set(":: ^^^ ~~~ <|>".split(" "));

/** `mixesAtUnderscore` is the style's `scriptsMixAtUnderscore`, here and below. */
export function classifyName(name: string, mixesAtUnderscore = true): NameClass {
  if (SPECIAL_FORMS.has(name)) return "atomOnly";
  if (QUOTED_OPERATORS.has(name)) return "quotedOperator";
  if (name !== "//" && (BINARY_OPERATORS.has(name) || UNARY_OPERATORS.has(name))) return "operator";
  if (ASCII_IDENTIFIER.test(name)) return "identifier";
  if (MODULE.test(name)) return "module";
  if (ASCII_WORD.test(name)) return "atomOnly";
  if (isAscii(name)) return "quoted";

  const word = readUnicodeWord(name, 0, mixesAtUnderscore);
  if (word?.end !== name.length || word.problem) return "quoted";
  if (word.initial !== "lower" || name.includes("@")) return "atomOnly";
  return word.name === name ? "identifier" : "quoted";
}

function inQuotes(name: string): string {
  return `"${name.replaceAll('"', '\\"')}"`;
}

/** A name as it stands after the `:` of an atom or before the `:` of a keyword key. */
export function atomSpelling(name: string, mixesAtUnderscore = true): string {
  if (ASCII_IDENTIFIER.test(name)) return name;
  const found = classifyName(name, mixesAtUnderscore);
  return found === "identifier" || found === "operator" || found === "atomOnly"
    ? name
    : inQuotes(name);
}

/** A name as it stands after the dot of a remote call. */
export function remoteNameSpelling(name: string, mixesAtUnderscore = true): string {
  if (ASCII_IDENTIFIER.test(name)) return name;
  const found = classifyName(name, mixesAtUnderscore);
  return found === "identifier" || found === "operator" || found === "quotedOperator"
    ? name
    : inQuotes(name);
}
