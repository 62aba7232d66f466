/** The job that `codemod`, `rewrite` and `rename` share: rewrite every file, and only then write. */
import type { SourceFile } from "../config/workspace";
import type { Move } from "../files/moves";
import { writeTogether } from "../files/together";
import { replaceFile } from "../files/write";
import { type Problem, toProblem } from "../problems/problem";
import { type PoolOptions, runOnFiles } from "./pool";
import type { RewriteInput, RewriteResult } from "./rewrite-task";
import { type Outcome, performerOf } from "./tasks";

export interface RewriteJob extends Omit<RewriteInput, "files"> {
  /** Write no file if any file has an error, for a change that only works as a whole. */
  readonly isAllOrNothing?: boolean;
  /** Files that change their path too. They go only with `isAllOrNothing`. */
  readonly moves?: readonly Move[];
  /** The files to work on, if they are not just those of the run. */
  readonly targets?: readonly SourceFile[];
}

export interface RewrittenFile extends RewriteResult {
  readonly file: SourceFile;
}

export interface RewriteReport {
  /**
   * Only `done` has files and moves. After `refused` and `cancelled` all is as it was, and after
   * `broken` the problems name the files that could not be put back.
   */
  readonly state: "done" | "refused" | "cancelled" | "broken";
  readonly problems: readonly Problem[];
  /** A file that could not be written is here with no `edit`. */
  readonly files: readonly RewrittenFile[];
  readonly moves: readonly Move[];
}

async function rewriteEach(
  files: readonly SourceFile[],
  input: RewriteInput,
  pool: PoolOptions,
): Promise<Outcome<RewriteResult>[]> {
  if (!input.reviewer && !input.facts) return runOnFiles("rewrite", input, files, pool);
  // Neither of those can cross threads, and a person answers one question at a time.
  const perform = await performerOf("rewrite", input);
  const outcomes: (Outcome<unknown> | null)[] = [];
  for (const file of files) outcomes.push(await perform(file));
  return outcomes as Outcome<RewriteResult>[];
}

function stopped(state: RewriteReport["state"], problems: readonly Problem[]): RewriteReport {
  return { state, problems, files: [], moves: [] };
}

function writeAllOrNothing(report: RewriteReport): RewriteReport {
  const edits = report.files.flatMap(({ file, edit }) =>
    edit && !file.isStdin ? [{ path: file.path, ...edit }] : [],
  );
  const problems = writeTogether(edits, report.moves);
  if (problems.length === 0) return report;
  return stopped(problems.length === 1 ? "refused" : "broken", problems);
}

function writeOneByOne(report: RewriteReport): RewriteReport {
  const problems = [...report.problems];
  const files = report.files.map((rewritten) => {
    const { file, edit } = rewritten;
    try {
      if (edit && !file.isStdin) replaceFile(file.path, edit.before, edit.after);
      return rewritten;
    } catch (error) {
      problems.push(toProblem(error, file.path));
      return { ...rewritten, edit: null };
    }
  });
  return { ...report, problems, files };
}

export async function rewriteFiles(
  all: readonly SourceFile[],
  { isAllOrNothing, moves = [], targets: files = all, ...job }: RewriteJob,
  pool: PoolOptions = {},
): Promise<RewriteReport> {
  const outcomes = await rewriteEach(files, { ...job, files: all }, pool);
  const problems = outcomes.flatMap(({ problem }) => problem ?? []);
  if (isAllOrNothing && problems.length > 0) return stopped("refused", problems);
  if (job.reviewer?.isCancelled) return stopped("cancelled", problems);

  const rewritten = outcomes.flatMap((outcome, index) =>
    outcome.problem ? [] : [{ ...outcome.result, file: files[index] }],
  );
  const edited = new Set(rewritten.filter(({ edit }) => edit).map(({ file }) => file.path));
  const report: RewriteReport = {
    state: "done",
    problems,
    files: rewritten,
    moves: moves.filter(({ cause }) => edited.has(cause)),
  };
  if (!job.willWrite) return report;
  return isAllOrNothing ? writeAllOrNothing(report) : writeOneByOne(report);
}
