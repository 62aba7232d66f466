/** Normalizes atoms and numbers. */
import { node, update } from "../quoted/building/construct";
import { classifyName } from "../quoted/spelling/names";
import type { AtomNode, FloatNode, IntegerNode, Node } from "../quoted/node";
import { revise } from "./step";
import { withBareQuotes } from "./text";
import { escapeText, floatToken, spellsFloat, spellsInteger } from "../quoted/spelling/literals";
import { Atom, Float } from "../quoted/values";

/** The text between the quotes of a key or of a name after a dot; `null` if it needs no escape. */
export function escapedName(name: string): string | null {
  // Written as `"\\"`, it would lose its quotes and become the operator.
  if (name === "\\") return "\\x5C";
  const text = escapeText(name);
  return text === name || classifyName(name) !== "quoted" ? null : text;
}

function spelled(atom: AtomNode, format: "keyword" | "atom" | undefined): Node {
  const [value] = atom.args;
  if (atom.spelling !== "") {
    const text = withBareQuotes(value.name, '"');
    return revise(atom, [text === value.name ? value : new Atom(text)], { format });
  }
  const text = value.name === "\\" && format !== "keyword" ? "\\\\" : escapedName(value.name);
  if (text === null) return revise(atom, atom.args, { format });
  return revise(atom, [new Atom(text)], { format, delimiter: '"' });
}

export function normalizeKey(key: AtomNode): Node {
  return spelled(key, "keyword");
}

/** A module's atom becomes its alias. */
export function normalizeAtom(atom: AtomNode): Node {
  const { name } = atom.args[0];
  if (atom.spelling !== "" || !name.startsWith("Elixir") || classifyName(name) !== "module") {
    return spelled(atom, atom.meta.format === "atom" ? "atom" : undefined);
  }
  const segments = name.split(".");
  // `Elixir.Elixir.A` must stay whole, as `Elixir.A` is just `A`.
  if (segments.length > 1 && segments[1] !== "Elixir") segments.shift();
  return update(atom, { form: "__aliases__", args: segments.map((segment) => new Atom(segment)) });
}

/** Source has no negative numbers, only `-` before a positive one. */
function negative(number: Node, magnitude: number | bigint | Float): Node {
  const operand = normalizeNumber(node("__block__", {}, [magnitude]) as IntegerNode | FloatNode);
  return revise(number, [operand], { token: undefined }, "-");
}

/** A token is kept only if it still stands for the value. */
export function normalizeNumber(number: IntegerNode | FloatNode): Node {
  const [given] = number.args;
  const { spelling } = number;
  const value = typeof given === "number" && !Number.isInteger(given) ? new Float(given) : given;
  if (value instanceof Float) {
    const token = spellsFloat(spelling, value.value) ? spelling : floatToken(value.value);
    if (token[0] === "-") return negative(number, new Float(-value.value));
    return revise(number, [value], { token });
  }
  if (value < 0) return negative(number, -value);
  const token = spellsInteger(spelling, value) ? spelling : String(BigInt(value));
  return revise(number, number.args, { token });
}
