/** Interpolation and sigils. */
import { stringInterpolation } from "../../quoted/classify";
import { unescapeText } from "../../quoted/spelling/escapes";
import type { Quoted, SigilNode } from "../../quoted/node";
import type { Interpreter, Scope } from "./interpreter";
import { compileRegex } from "./library/regex";
import { type Value, atom, codePointsOf, toText, unsupported } from "./values";

function unescaped(written: string): string {
  const text = unescapeText(written);
  if (typeof text !== "string") throw unsupported("a binary that is not UTF-8");
  return text;
}

export function interpolate(
  interpreter: Interpreter,
  parts: readonly Quoted[],
  scope: Scope,
  read = unescaped,
): string {
  const texts = parts.map((part) => {
    if (typeof part === "string") return read(part);
    return toText(interpreter.evaluate(stringInterpolation(part) ?? part, scope));
  });
  return interpreter.host.spendOn(texts.join(""));
}

export function sigilValue(interpreter: Interpreter, sigil: SigilNode, scope: Scope): Value {
  const name = sigil.form.slice("sigil_".length);
  if (!/^[scwr]$/i.test(name)) throw unsupported(`the sigil ~${name}`);
  const modifiers = String.fromCodePoint(...sigil.args[1]);
  const read = "scw".includes(name) ? unescaped : (written: string) => written;
  const text = interpolate(interpreter, sigil.args[0].args, scope, read);
  switch (name.toLowerCase()) {
    case "s":
      return text;
    case "c":
      return codePointsOf(text);
    case "r":
      return compileRegex(text, modifiers);
    default: {
      const words = text.split(/\s+/).filter(Boolean);
      return modifiers === "a"
        ? words.map(atom)
        : modifiers === "c"
          ? words.map(codePointsOf)
          : words;
    }
  }
}
