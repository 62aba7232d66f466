/** What codemods need in order to run on a file of a project, and how their failure reads. */
import type { SourceFile } from "../../config/workspace";
import { formatterFor } from "../../languages/index";
import { UserError } from "../../problems/problem";
import { CodemodError } from "../../rewrite/run";

/** Gives the function with which a codemod keeps a formatted file formatted. */
export async function reformatterFor(
  text: string,
  file: SourceFile,
): Promise<((text: string) => string) | undefined> {
  if (file.settings.missing.some(({ kind }) => kind === "configuration")) return undefined;
  const formatter = await formatterFor(text, file);
  return (source) => formatter.settle(source).text;
}

/** Runs `work`, and turns a codemod's failure into an error of that file. */
export function blamingCodemods<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof CodemodError)) throw error;
    throw new UserError(`left as it is, because ${error.message}`);
  }
}
