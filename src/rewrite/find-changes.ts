/** Finds what codemods would change, in one parse and with no printing. */
import { allowedChanges } from "./checks/index";
import type { Codemod } from "./codemod";
import { type CollectSettings, collect } from "./collect";
import { type Finding, findingsOf } from "./findings";

/**
 * The places that a first pass would change, with an empty message, and those that break a
 * configured rule, with the rule's message. Throws `ElixirSyntaxError` or `CodemodError`.
 */
export function findChanges(
  text: string,
  codemods: readonly Codemod[],
  settings: CollectSettings = {},
): Finding[] {
  const file = collect(text, codemods, settings);
  if (!file) return [];
  const rules = new Set(file.breaches.map(({ rule }) => rule));
  const changes = allowedChanges(file).filter(({ rule }) => !rules.has(rule));
  return findingsOf(file, [...changes, ...file.breaches]);
}
