/** `String`, and the conversions to it. */
import type { Module } from "../host";
import { type Value, asInteger, asString, atom, atomName, codePointsOf } from "../values";
import { isTruthy, mismatch, onlyOption, wrap } from "../values";
import { bounded, everyMatchOf, replaceRegex, testRegex } from "./regex";

/** A pattern is a string or a list of them. */
function anyOf(pattern: Value, test: (text: string) => boolean): boolean {
  return wrap(pattern).map(asString).some(test);
}

function alternatives(pattern: Value): RegExp {
  const texts = wrap(pattern)
    .map(asString)
    .sort((a, b) => b.length - a.length);
  return new RegExp(texts.map((text) => text.replace(/[^\w]/g, "\\$&")).join("|"), "g");
}

function split(text: string, pattern: Value, options: Value): string[] {
  const regex = pattern instanceof RegExp ? everyMatchOf(pattern) : alternatives(pattern);
  const parts: string[] = [];
  let from = 0;
  for (const { 0: separator, index } of bounded(() => [...text.matchAll(regex)])) {
    parts.push(text.slice(from, index));
    from = index + separator.length;
  }
  parts.push(text.slice(from));
  return isTruthy(onlyOption(options, "trim")) ? parts.filter(Boolean) : parts;
}

function trimStart(text: string, affix: string): string {
  while (affix !== "" && text.startsWith(affix)) text = text.slice(affix.length);
  return text;
}

function trimEnd(text: string, affix: string): string {
  while (affix !== "" && text.endsWith(affix)) text = text.slice(0, -affix.length);
  return text;
}

/** Those whose arguments are all strings. */
const OVER_STRINGS: Record<string, (...texts: string[]) => Value> = {
  "capitalize/1": (text) => text.toLowerCase().replace(/^[^]/u, (first) => first.toUpperCase()),
  "downcase/1": (text) => text.toLowerCase(),
  "length/1": (text) => [...new Intl.Segmenter().segment(text)].length,
  "replace_prefix/3": (text, old, fresh) =>
    text.startsWith(old) ? fresh + text.slice(old.length) : text,
  "replace_suffix/3": (text, old, fresh) =>
    text.endsWith(old) ? text.slice(0, text.length - old.length) + fresh : text,
  "split/1": (text) => text.split(/\s+/).filter(Boolean),
  "to_atom/1": atom,
  "to_charlist/1": codePointsOf,
  "to_existing_atom/1": atom,
  "to_integer/1"(text) {
    if (!/^[+-]?\d{1,15}$/.test(text)) throw mismatch("the digits of an integer", text);
    return Number(text);
  },
  "trim/1": (text) => text.trim(),
  "trim/2": (text, affix) => trimEnd(trimStart(text, affix), affix),
  "trim_leading/1": (text) => text.trimStart(),
  "trim_leading/2": trimStart,
  "trim_trailing/1": (text) => text.trimEnd(),
  "trim_trailing/2": trimEnd,
  "upcase/1": (text) => text.toUpperCase(),
};

export function overStrings(functions: typeof OVER_STRINGS): Module {
  return Object.fromEntries(
    Object.entries(functions).map(([key, fun]): [string, Module[string]] => [
      key,
      (_, ...args) => fun(...args.map(asString)),
    ]),
  );
}

export const STRING: Module = {
  ...overStrings(OVER_STRINGS),
  "contains?/2": (_, text, pattern) => anyOf(pattern, (part) => asString(text).includes(part)),
  "ends_with?/2": (_, text, pattern) => anyOf(pattern, (part) => asString(text).endsWith(part)),
  "match?/2": (_, text, regex) => testRegex(regex, asString(text)),
  "replace/3": (_, text, pattern, replacement) =>
    pattern instanceof RegExp
      ? replaceRegex(pattern, asString(text), asString(replacement))
      : asString(text).replace(alternatives(pattern), () => asString(replacement)),
  "split/2,3": (_, text, pattern, options = []) => split(asString(text), pattern, options),
  "starts_with?/2": (_, text, pattern) => anyOf(pattern, (part) => asString(text).startsWith(part)),
};

export const ATOM: Module = {
  "to_string/1"(_, value) {
    const name = atomName(value);
    if (name === undefined) throw mismatch("an atom", value);
    return name;
  },
};

export const INTEGER: Module = { "to_string/1": (_, value) => String(asInteger(value)) };
