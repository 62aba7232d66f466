/** A project repeats the same code in template after template, so each text is laid out only once. */
import type { Doc } from "../../algebra/doc";
import type { HeexOptions } from "../options";

/** It bounds the memory of a process that stays up, such as the language server. */
const MOST_DOCS = 20_000;

const docsByOptions = new WeakMap<HeexOptions, Map<string, Doc>>();

/** `options` must never change afterwards, and `key` must say all else that `layOut` depends on. */
export function remembered(options: HeexOptions, key: string, layOut: () => Doc): Doc {
  let docs = docsByOptions.get(options);
  if (!docs || docs.size === MOST_DOCS) docsByOptions.set(options, (docs = new Map()));
  let doc = docs.get(key);
  if (doc === undefined) docs.set(key, (doc = layOut()));
  return doc;
}
