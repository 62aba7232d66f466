/** Runs a task on every file: on the main thread, and on workers too when they repay their start. */
import type { SourceFile } from "../config/workspace";
import { statOf } from "../files/disk";
import { workDone } from "../parser/parse";
import {
  type InputOf,
  type Outcome,
  type Performer,
  type ResultOf,
  type TaskName,
  performerOf,
} from "./tasks";
import type { WorkerPool } from "./threads";

export interface PoolOptions {
  /** The number of threads, the main one included. By default it follows the work that turns up. */
  readonly jobs?: number;
  readonly progress?: { show(done: number, total: number): void; clear(): void };
}

/**
 * Reading and skimming a byte is one unit of work. A worker starts with cold code, so it takes
 * this much to repay one.
 */
const WORK_PER_THREAD = 12_000_000;
/** In a shorter run, one core is better left to the compiler and the collector. */
const THREADS_OF_WORK_FOR_LAST_CORE = 8;
/** These stand for all that follows the tokenizer too, which in `enforce` is dozens of codemods. */
const WORK_PER_TOKENIZED_BYTE: Record<TaskName, number> = {
  format: 4,
  search: 4,
  rewrite: 4,
  enforce: 6,
};
const LEAST_BYTES_TO_JUDGE = 100_000;
const BYTES_TO_TUNE_FOR = 100_000;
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

/**
 * Judges the work of a run by the files done so far, as a file that is formatted takes a fraction of
 * the time of one that is not. It counts bytes, not time, so a busy machine does not mislead it.
 */
class Forecast {
  private bytesRead = 0;
  private readonly tokenizedBefore = workDone.characters;

  constructor(
    private readonly task: TaskName,
    private readonly totalBytes: number,
  ) {}

  readonly noteRead = (bytes: number): void => void (this.bytesRead += bytes);

  /** The threads that the rest of the run would repay, the main one included. */
  threads(): number {
    const { bytesRead, totalBytes } = this;
    const tokenized =
      bytesRead < LEAST_BYTES_TO_JUDGE ? 0 : workDone.characters - this.tokenizedBefore;
    const workPerByte = 1 + (WORK_PER_TOKENIZED_BYTE[this.task] * tokenized) / (bytesRead + 1);
    return Math.floor(((totalBytes - bytesRead) * workPerByte) / WORK_PER_THREAD);
  }
}

/** These keep code that is only warm out of the optimizer's queue. Each release of Node has its own flags. */
const QUEUE_FLAGS: Readonly<Record<number, readonly string[]>> = {
  20: ["--interrupt-budget=200000"],
  24: ["--invocation-count-for-turbofan=30000", "--no-maglev-inlining"],
};

/**
 * A run is over before V8's optimizer has repaid the time that it spends on inlining, so a smaller
 * budget gets the hot code there sooner. A short run would not repay even loading `node:v8`. Once a
 * flag is set, Node compiles its own modules without their code cache, so this comes after loading.
 */
async function tuneOptimizer(bytes: number): Promise<void> {
  if (bytes < BYTES_TO_TUNE_FOR) return;
  const { setFlagsFromString } = await import("node:v8");
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
  // A short-lived object that V8 puts in the old heap would keep its file's whole tree from being freed.
  setFlagsFromString("--no-allocation-site-pretenuring");
  for (const flag of QUEUE_FLAGS[parseInt(process.versions.node)] ?? []) setFlagsFromString(flag);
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
  const bytes = estimatedBytes(files);
  const forecast = new Forecast(task, bytes);
  let pool: WorkerPool | null = null;
  let mayStartWorkers = true;
  const startWorkers = async (done: number): Promise<WorkerPool | null> => {
    const { jobs } = options;
    const repaid = forecast.threads();
    const kept = repaid < THREADS_OF_WORK_FOR_LAST_CORE ? 1 : 0;
    const cores = jobs ?? (await import("node:os")).availableParallelism() - kept;
    const count = Math.min(jobs ?? repaid, cores, files.length - done, MAX_THREADS) - 1;
    return count < 1
      ? null
      : new (await import("./threads")).WorkerPool(count, { task, input, files }, done);
  };
  try {
    let perform: Performer | undefined;
    for (let turn = 0; ; turn++) {
      if (mayStartWorkers && (options.jobs !== undefined || forecast.threads() > 1)) {
        mayStartWorkers = false;
        pool = await startWorkers(turn);
      }
      if (!perform) {
        perform = await performerOf(task, input, forecast.noteRead);
        await tuneOptimizer(bytes);
      }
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
