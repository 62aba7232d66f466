/** Numbers, atoms and aliases. */
import { type Doc, concat, text } from "../algebra/doc";
import { escapeText } from "../quoted/spelling/literals";
import { atomSpelling, remoteNameSpelling } from "../quoted/spelling/names";
import type { AliasNode, AtomNode, FloatNode, IntegerNode } from "../quoted/node";
import { Atom } from "../quoted/values";
import { formatTight } from "./expressions";
import type { Formatter, Place } from "./formatter";

/** This many digits or more get an underscore for each thousand, unless they have their own. */
export const LEAST_GROUPED_DIGITS = 6;

function withThousands(number: string): string {
  const sign = number[0] === "-" ? 1 : 0;
  if (number.length - sign < LEAST_GROUPED_DIGITS || number.includes("_")) return number;
  let end = sign + ((number.length - sign) % 3 || 3);
  let grouped = number.slice(0, end);
  for (; end < number.length; end += 3) grouped += `_${number.slice(end, end + 3)}`;
  return grouped;
}

export function formatInteger({ spelling }: IntegerNode): Doc {
  // Elixir measures `?é` in bytes.
  if (spelling[0] === "?") return text(spelling, Buffer.byteLength(spelling));
  if (spelling.length < 3) return spelling;
  if (spelling[1] === "x") return `0x${spelling.slice(2).toUpperCase()}`;
  return spelling[1] === "b" || spelling[1] === "o" ? spelling : withThousands(spelling);
}

export function formatFloat({ spelling }: FloatNode): Doc {
  const point = spelling.indexOf(".");
  return withThousands(spelling.slice(0, point)) + spelling.slice(point).toLowerCase();
}

function nameSpelling(f: Formatter, name: string): string {
  const { bareSteppedRangeAtom, scriptsMixAtUnderscore } = f.style.elixir;
  return name === "..//" && !bareSteppedRangeAtom
    ? '"..//"'
    : atomSpelling(name, scriptsMixAtUnderscore);
}

/** A name as it stands before the `:` of a keyword. */
export function keySpelling(f: Formatter, name: string): string {
  const losesEscape = !f.style.elixir.escapedQuoteInKey && name.includes('"');
  return losesEscape ? `"${name}"` : nameSpelling(f, name);
}

/** A name as it stands after the dot of a remote call. */
export function functionSpelling(f: Formatter, { name }: Atom): string {
  const spelling = remoteNameSpelling(name, f.style.elixir.scriptsMixAtUnderscore);
  const isEscapedAgain = !f.style.elixir.remoteNameAsWritten && spelling[0] === '"';
  return isEscapedAgain ? `"${escapeText(name).replaceAll('"', '\\"')}"` : spelling;
}

export function formatAtom(f: Formatter, node: AtomNode): Doc {
  const { name } = node.args[0];
  if (name === "nil" || name === "true" || name === "false") return name;
  // Escapes stay as written, so `:"\\"` and the operator `:\\` have the same name.
  if (name === "\\\\" && node.spelling === '"') return ':"\\\\"';
  return f.text(`:${nameSpelling(f, name)}`);
}

export function formatAlias(f: Formatter, { args }: AliasNode, place: Place): Doc {
  const head = args[0];
  let segments = "";
  for (let index = 1; index < args.length; index++) segments += `.${(args[index] as Atom).name}`;
  return head instanceof Atom
    ? head.name + segments
    : concat(formatTight(f, head, place), segments);
}
