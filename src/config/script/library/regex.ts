/** Regular expressions: PCRE's, as far as JavaScript's mean the same. */
import { Script, createContext } from "node:vm";
import type { Module } from "../host";
import { ScriptError, type Value, asString, atomName, inspect } from "../values";
import { mismatch, onlyOption, unsupported } from "../values";

const TIMEOUT_MS = 1000;
const ANCHORS: Readonly<Record<string, string>> = {
  "\\A": "(?<![^])",
  "\\z": "(?![^])",
  "\\Z": "(?=\\n?(?![^]))",
};
const NAMED_CLASSES: Readonly<Record<string, string>> = {
  "[:alnum:]": "a-zA-Z0-9",
  "[:alpha:]": "a-zA-Z",
  "[:digit:]": "0-9",
  "[:lower:]": "a-z",
  "[:space:]": "\\s",
  "[:upper:]": "A-Z",
};

export function compileRegex(source: string, modifiers: string): RegExp {
  const unknown = /[^imsu]/.exec(modifiers);
  if (unknown) throw unsupported(`the regex modifier ${unknown[0]}`);
  const translated = source.replace(/\\[^]|\[:\w+:\]/g, (piece) => {
    const known = ANCHORS[piece] ?? NAMED_CLASSES[piece];
    if (known) return known;
    if (/^\[|^\\[^bBdDfnprsStwWxP\d\W_]/.test(piece)) throw unsupported(`${piece} in a regex`);
    // With Unicode on, JavaScript rejects an escape that is not needed.
    return /^\\[ -,:-@_`~-]/.test(piece) ? `\\x${piece.charCodeAt(1).toString(16)}` : piece;
  });
  const flags = new Set(/\\p/i.test(source) ? `${modifiers}u` : modifiers);
  try {
    return new RegExp(translated, [...flags].join(""));
  } catch {
    throw unsupported("this regex");
  }
}

let watchdog: { script: Script; context: { work?: () => unknown } } | undefined;

/** A pattern can backtrack for years, and only a `vm` timeout interrupts one. */
export function bounded<T>(work: () => T): T {
  watchdog ??= { script: new Script("work()"), context: createContext({}) };
  watchdog.context.work = work;
  try {
    return watchdog.script.runInContext(watchdog.context, { timeout: TIMEOUT_MS }) as T;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw new ScriptError("this regex takes too long");
  }
}

function asRegex(value: Value): RegExp {
  if (!(value instanceof RegExp)) throw mismatch("a regex", value);
  return value;
}

export function everyMatchOf(regex: Value): RegExp {
  return new RegExp(asRegex(regex), `${asRegex(regex).flags}g`);
}

export function testRegex(regex: Value, text: string): boolean {
  return bounded(() => asRegex(regex).test(text));
}

/** As in PCRE, the groups at the end that took no part are left out, and other such are empty. */
function capturesOf(match: readonly (string | undefined)[], options: Value): string[] {
  const last = match.findLastIndex((group) => group !== undefined);
  const all = match.slice(0, last + 1).map((group) => group ?? "");
  const wanted = onlyOption(options, "capture");
  if (wanted === null || atomName(wanted) === "all") return all;
  if (atomName(wanted) === "first") return all.slice(0, 1);
  if (atomName(wanted) === "all_but_first") return all.slice(1);
  throw unsupported(`capture: ${inspect(wanted)}`);
}

/** Replaces every match. `\\1` in `replacement` is a group. */
export function replaceRegex(regex: Value, text: string, replacement: string): string {
  const template = replacement.replace(/\$|\\(\d)/g, (_, group?: string) =>
    group === "0" ? "$&" : `$${group ?? "$"}`,
  );
  return bounded(() => text.replace(everyMatchOf(regex), template));
}

export const REGEX: Module = {
  "compile!/1,2": (_, source, modifiers = "") =>
    compileRegex(asString(source), asString(modifiers)),
  "escape/1": (_, text) => asString(text).replace(/[.^$*+?()[\]{}|#\\\s-]/g, "\\$&"),
  "match?/2": (_, regex, text) => testRegex(regex, asString(text)),
  "replace/3": (_, regex, text, replacement) =>
    replaceRegex(regex, asString(text), asString(replacement)),
  "run/2,3"(_, regex, text, options = []) {
    const match = bounded(() => asRegex(regex).exec(asString(text)));
    return match && capturesOf(match, options);
  },
  "scan/2,3": (_, regex, text, options = []) =>
    bounded(() => [...asString(text).matchAll(everyMatchOf(regex))]).map((match) =>
      capturesOf(match, options),
    ),
};
