/** Runs a task on every file: on the main thread, and on workers too when they repay their start. */
import { availableParallelism } from "node:os";
import { statOf } from "../project/disk";
import type { SourceFile } from "../project/workspace";
import { Progress } from "./progress";
import { type InputOf, type Outcome, type ResultOf, type TaskName, performerOf } from "./tasks";

export interface PoolOptions {
  /** The number of threads, the main one included. By default it follows the size of the work. */
  readonly jobs?: number;
  /** The source that each thread must have before it is worth starting. */
  readonly bytesPerThread?: number;
}

/** A worker starts with cold code, and the compiler and the collector want a core too. */
const BYTES_PER_THREAD = 1_000_000;
const MAX_THREADS = 64;
/** A tree can be hundreds of times the size of its text, and only a worker survives a full heap. */
const MAX_BYTES_ON_MAIN_THREAD = 2_000_000;

function sizeOf({ path, content }: SourceFile): number {
  return content?.length ?? statOf(path)?.size ?? 0;
}

function threadsFor(files: readonly SourceFile[], options: PoolOptions): number {
  if (files.length < 2) return 1;
  const { jobs, bytesPerThread = BYTES_PER_THREAD } = options;
  const most = Math.min(jobs ?? availableParallelism(), files.length, MAX_THREADS);
  if (jobs !== undefined) return most;
  let bytes = 0;
  for (const file of files) {
    bytes += sizeOf(file);
    if (bytes >= most * bytesPerThread) break;
  }
  return Math.min(most, Math.floor(bytes / bytesPerThread));
}

/** The outcomes are in the order of `files`. `input` must survive `structuredClone`. */
export async function runOnFiles<Name extends TaskName>(
  task: Name,
  input: InputOf<Name>,
  files: readonly SourceFile[],
  options: PoolOptions = {},
): Promise<Outcome<ResultOf<Name>>[]> {
  if (files.length === 0) return [];
  const outcomes = new Array<Outcome<unknown>>(files.length);
  const progress = new Progress(files.length);
  const workerCount = threadsFor(files, options) - 1;
  const crew =
    workerCount > 0
      ? new (await import("./threads")).Crew(workerCount, { task, input, files })
      : null;
  try {
    const perform = await performerOf(task, input);
    for (let turn = 0; ; turn++) {
      const index = crew ? crew.claim() : turn;
      if (index >= files.length) break;
      progress.show(index);
      const file = files[index];
      outcomes[index] =
        sizeOf(file) <= MAX_BYTES_ON_MAIN_THREAD
          ? await perform(file)
          : await (await import("./threads")).performApart(task, input, file);
    }
    await crew?.collect(outcomes);
  } finally {
    crew?.dismiss();
    progress.clear();
  }
  return outcomes as Outcome<ResultOf<Name>>[];
}
