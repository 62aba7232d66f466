/** Both ends of the worker threads. Every thread takes its next file from one shared counter. */
import { totalmem } from "node:os";
import { join } from "node:path";
import { Worker, parentPort, workerData } from "node:worker_threads";
import type { SourceFile } from "../config/workspace";
import { type Outcome, type TaskName, performerOf } from "./tasks";

interface Assignment {
  readonly task: TaskName;
  readonly input: unknown;
  readonly files: readonly SourceFile[];
}

type Message = readonly [index: number, outcome: Outcome<unknown>];

/** More than Node's default, which a dense file near the size limit outgrows. */
function heapMegabytes(): number {
  const bytes = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.floor((0.75 * bytes) / 2 ** 20);
}

export class WorkerPool {
  private readonly counter = new Int32Array(new SharedArrayBuffer(4));
  private readonly workers = new Set<Worker>();
  private readonly received: Message[] = [];
  private causeOfDeath = "it exited";
  private wake = (): void => {};

  constructor(
    size: number,
    private readonly assignment: Assignment,
    /** The files before this one are done already. */
    firstIndex = 0,
  ) {
    this.counter[0] = firstIndex;
    const options = {
      workerData: { ...assignment, counter: this.counter },
      resourceLimits: { maxOldGenerationSizeMb: heapMegabytes() },
    };
    for (let count = 0; count < size; count++) {
      const worker = new Worker(join(__dirname, "worker.js"), options);
      this.workers.add(worker);
      worker.on("message", (message: Message) => {
        this.received.push(message);
        this.wake();
      });
      worker.on("error", (error) => (this.causeOfDeath = error.message));
      worker.on("exit", () => {
        this.workers.delete(worker);
        this.wake();
      });
    }
  }

  claim(): number {
    return Atomics.add(this.counter, 0, 1);
  }

  /** Fills the holes that the main thread left. A file that nobody answers for gets a problem. */
  async collect(outcomes: Outcome<unknown>[]): Promise<void> {
    const awaited = outcomes.length - outcomes.filter(Boolean).length;
    while (this.received.length < awaited && this.workers.size > 0) {
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    for (const [index, outcome] of this.received) outcomes[index] = outcome;
    const message = `the thread that worked on this file died: ${this.causeOfDeath}`;
    this.assignment.files.forEach(({ path }, index) => {
      outcomes[index] ??= { problem: { path, message } };
    });
  }

  dismiss(): void {
    for (const worker of this.workers) void worker.terminate();
  }
}

/** Does one file on a worker of its own. */
export async function performApart(
  task: TaskName,
  input: unknown,
  file: SourceFile,
): Promise<Outcome<unknown>> {
  const outcomes = new Array<Outcome<unknown>>(1);
  const pool = new WorkerPool(1, { task, input, files: [file] });
  await pool.collect(outcomes);
  pool.dismiss();
  return outcomes[0];
}

/** A worker's whole life. */
export async function serve(): Promise<void> {
  const { task, input, files, counter } = workerData as Assignment & { counter: Int32Array };
  const perform = await performerOf(task, input);
  for (let index; (index = Atomics.add(counter, 0, 1)) < files.length;) {
    parentPort?.postMessage([index, await perform(files[index])] as Message);
  }
}
