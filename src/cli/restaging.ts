/** How `format --staged` writes: to the index, and to each working copy that held the same text. */
import { isFile } from "../project/disk";
import type { Entry } from "../project/git/changes";
import type { GitSelection } from "../project/git/select";
import { toProblem } from "../project/problem";
import { readBytes, readSource } from "../project/read";
import { settle } from "../project/settle";
import type { SourceFile } from "../project/workspace";
import { replaceFile } from "../project/write";
import type { FormatResult } from "./format-task";
import type { Run } from "./run";
import type { Outcome } from "./tasks";

const withCrlf = (bytes: Buffer): Buffer =>
  Buffer.from(bytes.toString("latin1").replaceAll("\n", "\r\n"), "latin1");

/** False if the working copy holds other work, or is gone. */
function updateWorkingCopy(path: string, before: Buffer, after: Buffer): boolean {
  if (!isFile(path)) return false;
  const current = readBytes(path);
  if (current.equals(before)) replaceFile(path, current, after);
  // Under `core.autocrlf`, git's line ends are not those on disk.
  else if (current.equals(withCrlf(before))) replaceFile(path, current, withCrlf(after));
  else return current.equals(after);
  return true;
}

/** Formats the files that a dry run found to change. False if the index could not be written. */
export async function restage(
  run: Run,
  { stage, entries }: NonNullable<GitSelection["staged"]>,
  outcomes: readonly (readonly [SourceFile, Outcome<FormatResult>])[],
): Promise<boolean> {
  const replacements = [];
  for (const [file, outcome] of outcomes) {
    if (outcome.problem || !outcome.result.isChanged) continue;
    const { bytes, text } = readSource(file);
    const content = Buffer.from(await settle(text, file));
    replacements.push({ path: file.path, entry: entries.get(file) as Entry, bytes, content });
  }
  try {
    if (replacements.length > 0) stage.replace(replacements);
  } catch (error) {
    run.error(toProblem(error));
    return false;
  }
  for (const { path, bytes, content } of replacements) {
    try {
      if (updateWorkingCopy(path, bytes, content)) continue;
      run.notice({ path, message: "has unstaged changes, so only its staged copy was formatted" });
    } catch (error) {
      run.error(toProblem(error, path));
    }
  }
  return true;
}
