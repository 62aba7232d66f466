/** How `format --staged` writes: to the index, and to each working copy that held the same text. */
import type { SourceFile } from "../config/workspace";
import { isFile } from "../files/disk";
import { readBytes } from "../files/read";
import { replaceFile } from "../files/write";
import type { Entry } from "../git/changes";
import { hiddenWorkIn } from "../git/lefthook";
import { type Problem, toProblem } from "../problems/problem";
import type { FormatReport } from "./formatting";
import type { GitSelection } from "./selection/git";

export interface StagedChange {
  readonly file: SourceFile;
  readonly before: Uint8Array;
  readonly after: Uint8Array;
}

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

export function restage(
  { stage, entries }: NonNullable<GitSelection["staged"]>,
  changes: readonly StagedChange[],
): Pick<FormatReport, "problems" | "notices" | "isAbandoned"> {
  if (changes.length === 0) return { problems: [], notices: [], isAbandoned: false };
  const hasHiddenWork = hiddenWorkIn(stage.repository);
  const replacements = changes.map(({ file, before, after }) => ({
    path: file.path,
    entry: entries.get(file) as Entry,
    bytes: Buffer.from(before),
    content: Buffer.from(after),
  }));
  try {
    stage.replace(replacements);
  } catch (error) {
    return { problems: [toProblem(error)], notices: [], isAbandoned: true };
  }
  const problems: Problem[] = [];
  const notices: Problem[] = [];
  for (const { path, entry, bytes, content } of replacements) {
    try {
      if (!hasHiddenWork(entry) && updateWorkingCopy(path, bytes, content)) continue;
      notices.push({
        path,
        message: "has unstaged changes, so only its staged copy was formatted",
      });
    } catch (error) {
      problems.push(toProblem(error, path));
    }
  }
  try {
    stage.refresh();
  } catch (error) {
    problems.push(toProblem(error));
  }
  return { problems, notices, isAbandoned: false };
}
