/** The job that `format` and `check` share: the cache, the threads and the index around one task. */
import type { SourceFile } from "../config/workspace";
import type { FileFinding } from "../problems/finding";
import type { Problem } from "../problems/problem";
import type { FormatInput, FormatResult, RevisedFile } from "./format-task";
import type { MixOptions } from "./mix/run";
import { type PoolOptions, runOnFiles } from "./pool";
import { revise } from "./revising";
import type { GitSelection } from "./selection/git";
import type { Outcome } from "./tasks";

export type FormatOutcomes = readonly (readonly [SourceFile, Outcome<FormatResult>])[];

export interface FormatJob {
  readonly mode: FormatInput["mode"];
  /** `refresh` does every file again, and still stores the results. */
  readonly cache: "use" | "refresh" | "none";
  /** Set if the files' content is what git has staged. */
  readonly staged?: GitSelection["staged"];
  /** Set to hand the files that exfmt cannot fully format to `mix`. */
  readonly mix?: MixOptions;
}

export interface FormatReport {
  /** In the order of the files. Those that the cache knew to be formatted are not among these. */
  readonly outcomes: FormatOutcomes;
  /** What configured codemods and rules object to, or `null` if there are none of those. */
  readonly findings: readonly FileFinding[] | null;
  /** Where exfmt cannot tell whether a rule matches, and why a rule matches nothing. */
  readonly doubts: readonly Problem[];
  /** What went wrong, and what there is to know, about writing to the index. */
  readonly problems: readonly Problem[];
  readonly notices: readonly Problem[];
  /** True if the index could not be written, so that no file has changed. */
  readonly isAbandoned: boolean;
}

async function formatAll(
  files: readonly SourceFile[],
  input: FormatInput,
  pool: PoolOptions,
): Promise<FormatOutcomes> {
  const outcomes = await runOnFiles("format", input, files, pool);
  return files.map((file, index) => [file, outcomes[index]]);
}

async function formatUnknown(
  files: readonly RevisedFile[],
  job: FormatJob,
  pool: PoolOptions,
): Promise<FormatOutcomes> {
  const cache = (await import("./cache")).Cache.open(process.cwd(), files.length);
  if (!cache) return formatAll(files, { mode: job.mode, usesCache: false }, pool);
  const unknown = files.filter((file) => file.revision || !cache.knows(file, job.cache === "use"));
  const outcomes = await formatAll(unknown, { mode: job.mode, usesCache: true }, pool);
  for (const [file, outcome] of outcomes) {
    const result = outcome.problem ? null : outcome.result;
    if (result?.cacheEntry) cache.add(file, result.cacheEntry, result.isChanged);
  }
  cache.save();
  return outcomes;
}

export async function formatFiles(
  files: readonly SourceFile[],
  job: FormatJob,
  pool: PoolOptions = {},
): Promise<FormatReport> {
  // The index takes one writer at a time, so the threads only find out which files change.
  const staged = job.mode === "write" ? job.staged : undefined;
  const mode = staged ? "edit" : job.mode;
  const revised = await revise(files, job.mode === "check", job.mix, pool);
  const remaining = revised.files.filter((_, index) => !revised.problems.has(index));
  // For one file, opening the cache costs about as much as the work that it could save.
  const formatted = new Map(
    remaining.length < 2 || job.cache === "none"
      ? await formatAll(remaining, { mode, usesCache: false }, pool)
      : await formatUnknown(remaining, { ...job, mode }, pool),
  );
  const outcomes = files.flatMap((file, index): FormatOutcomes => {
    const problem = revised.problems.get(index);
    const outcome = problem ? { problem } : formatted.get(revised.files[index]);
    return outcome ? [[file, outcome]] : [];
  });
  const { findings, doubts } = revised;
  if (!staged) return { outcomes, findings, doubts, problems: [], notices: [], isAbandoned: false };

  const changes = outcomes.flatMap(([file, outcome]) =>
    !outcome.problem && outcome.result.edit ? [{ file, ...outcome.result.edit }] : [],
  );
  return { outcomes, findings, doubts, ...(await import("./restaging")).restage(staged, changes) };
}
