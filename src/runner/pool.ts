/** Runs a task on every file: on the main thread, and on workers too when they repay their start. */
import { statOf } from "../files/disk";
import type { SourceFile } from "../config/workspace";
import { type InputOf, type Outcome, type ResultOf, type TaskName, performerOf } from "./tasks";

export interface PoolOptions {
  /** The number of threads, the main one included. By default it follows the size of the work. */
  readonly jobs?: number;
  readonly progress?: { show(done: number, total: number): void; clear(): void };
}

/** A worker starts with cold code, and the compiler and the collector want a core too. */
const BYTES_PER_THREAD = 8_000_000;
const BYTES_TO_TUNE_FOR = 1_000_000;
const SAMPLED_FILES = 100;
const MAX_THREADS = 64;
/** A tree can be hundreds of times the size of its text, and only a worker survives a full heap. */
const MAX_BYTES_ON_MAIN_THREAD = 2_000_000;

function sizeOf({ path, content }: SourceFile): number {
  return content?.length ?? statOf(path)?.size ?? 0;
}

/** From a sample of the files, as asking for the size of each would cost more than many take. */
function estimatedBytes(files: readonly SourceFile[]): number {
  const step = Math.ceil(files.length / SAMPLED_FILES);
  const sample = files.filter((_, index) => index % step === 0);
  return (sample.reduce((sum, file) => sum + sizeOf(file), 0) * files.length) / sample.length;
}

async function threadsFor(
  files: readonly SourceFile[],
  bytes: number,
  { jobs }: PoolOptions,
): Promise<number> {
  const repaid = jobs ?? Math.floor(bytes / BYTES_PER_THREAD);
  const cores = jobs ?? (repaid < 2 ? 1 : (await import("node:os")).availableParallelism());
  return Math.max(Math.min(repaid, cores, files.length, MAX_THREADS), 1);
}

/**
 * A run is over before V8's optimizer has repaid the time that it spends on inlining, so a smaller
 * budget gets the hot code there sooner. A short run would not repay even loading `node:v8`.
 */
async function tuneOptimizer(bytes: number): Promise<void> {
  if (bytes < BYTES_TO_TUNE_FOR) return;
  (await import("node:v8")).setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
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
  const { progress } = options;
  const bytes = files.length > 1 ? estimatedBytes(files) : 0;
  await tuneOptimizer(bytes);
  const workerCount = (await threadsFor(files, bytes, options)) - 1;
  const pool =
    workerCount > 0
      ? new (await import("./threads")).WorkerPool(workerCount, { task, input, files })
      : null;
  try {
    const perform = await performerOf(task, input);
    for (let turn = 0; ; turn++) {
      const index = pool ? pool.claim() : turn;
      if (index >= files.length) break;
      progress?.show(index, files.length);
      const file = files[index];
      outcomes[index] =
        (await perform(file, MAX_BYTES_ON_MAIN_THREAD)) ??
        (await (await import("./threads")).performApart(task, input, file));
    }
    await pool?.collect(outcomes);
  } finally {
    pool?.dismiss();
    progress?.clear();
  }
  return outcomes as Outcome<ResultOf<Name>>[];
}
