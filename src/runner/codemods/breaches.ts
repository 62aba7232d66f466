/** The places where a file falls short of its configured codemods and rules. */
import type { FileFinding } from "../../problems/finding";
import type { Codemod } from "../../rewrite/codemod";
import { findChanges } from "../../rewrite/find-changes";
import type { Finding, RunSettings } from "../../rewrite/run";
import { blamingCodemods } from "./apply";

export function inFile(path: string, { rule, range, text, message }: Finding): FileFinding {
  const { start, end } = range;
  const { line, column } = start;
  return { path, line, column, endLine: end.line, endColumn: end.column, text, rule, message };
}

/** Throws `ElixirSyntaxError` or `UserError`. */
export function findBreaches(
  text: string,
  codemods: readonly Codemod[],
  settings: RunSettings,
): Finding[] {
  return blamingCodemods(() => findChanges(text, codemods, settings)).map((finding) => {
    const { description } = codemods.find(({ name }) => name === finding.rule) as Codemod;
    return { ...finding, message: finding.message || description };
  });
}
