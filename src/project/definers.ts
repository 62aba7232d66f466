/** What the text of a file shows of the modules that it defines, with no parsing. */
import { lastSegment } from "../names/scope";
import type { SourceSet } from "./source-set";

export interface FileText {
  readonly path: string;
  readonly text: string;
}

/** Those of `paths` that have a `defmodule` or a `defprotocol` which may be that of `module`. */
export function* textsDefining(
  module: string,
  sources: SourceSet,
  paths: Iterable<string>,
): Generator<FileText> {
  const definer = new RegExp(
    `\\bdef(?:module|protocol)[\\s(]+([\\w.]*\\b${lastSegment(module)})\\b`,
    "g",
  );
  const mayBeIt = ([, written]: RegExpMatchArray): boolean =>
    `.Elixir.${module}`.endsWith(`.${written.replace(/^(?:__MODULE__)?\./, "")}`);
  const tried = new Set<string>();
  for (const path of paths) {
    const text = tried.has(path) ? null : sources.read(path);
    tried.add(path);
    if (text !== null && [...text.matchAll(definer)].some(mayBeIt)) yield { path, text };
  }
}

/** A file whose first code is the `defmodule` of a module, by its full name. */
export interface PlainDefiner {
  readonly path: string;
  /** The names of all the macros that the module may define by its own code, and perhaps more. */
  readonly macros: ReadonlySet<string>;
}

const FIRST_MODULE = /^(?:\s|#.*\n)*defmodule ([\w.]+) do\s/;
/** Comments may stand between the two words. */
const MACRO = /\bdef(?:macro|guard)\w*(?:[\s(\\]|#.*\n)+(\w+[?!]?)/g;

export function asPlainDefiner(module: string, { path, text }: FileText): PlainDefiner | null {
  if (FIRST_MODULE.exec(text)?.[1] !== module) return null;
  return { path, macros: new Set(Array.from(text.matchAll(MACRO), ([, name]) => name)) };
}
