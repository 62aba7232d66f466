/** The options of a check that, unless it is told otherwise, asks for what most of a project does. */
import { readSource } from "../../files/read";
import { sourceFilesBelow } from "../../files/walk";
import { UserError } from "../../problems/problem";
import type { OptionValues } from "../../rewrite/codemod";

const PARAMETER_MATCHING = "Credo.Check.Consistency.ParameterPatternMatching";
/** So many files show a project's habit, and more would slow down the check of a single file. */
const SAMPLED_FILES = 300;

const HEAD = /^\s*defp? [\w?!]+\(([^]*?)\)(?:,| do| when|$)/gm;
const NAME_BEFORE = /(?:^|,)\s*[a-z_]\w* = [%{[<"]/g;
const NAME_AFTER = /[}\]>"] = [a-z_]\w*\s*(?=,|$)/g;

function textOf(path: string): string {
  try {
    return readSource({ path }).text;
  } catch (error) {
    if (error instanceof UserError) return "";
    throw error;
  }
}

/**
 * Goes by the text of function heads, with no parsing. In a close vote it may differ from Credo,
 * which is as content with either side once the whole project keeps to it.
 */
function usualSideOfName(paths: readonly string[]): "before" | "after" {
  const step = Math.ceil(paths.length / SAMPLED_FILES);
  let lead = 0;
  for (const path of paths.filter((_, index) => index % step === 0)) {
    for (const [, parameters] of textOf(path).matchAll(HEAD)) {
      const count = (form: RegExp): number => parameters.match(form)?.length ?? 0;
      lead += count(NAME_BEFORE) - count(NAME_AFTER);
    }
  }
  return lead > 0 ? "before" : "after";
}

/** `options`, with the project's habit in place of a choice that its configuration leaves open. */
export function withMajority(
  check: string,
  options: OptionValues,
  folder: string,
  appliesTo: (path: string) => boolean,
): OptionValues {
  if (check !== PARAMETER_MATCHING || options.force !== "nil") return options;
  return { ...options, force: usualSideOfName(sourceFilesBelow(folder, []).filter(appliesTo)) };
}
