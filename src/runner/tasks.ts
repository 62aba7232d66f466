/** The work that the pool can do on each file, by a name that a worker thread can be given. */
import type { SourceFile } from "../config/workspace";
import { type Source, readSource } from "../files/read";
import { type Problem, toProblem } from "../problems/problem";

/** What it throws becomes that file's problem. Its result must survive `structuredClone`. */
export interface FileTask<Result> {
  (source: Source, file: SourceFile): Result | Promise<Result>;
  /** In place of `readSource`, for a task that may have read the file already. */
  readonly read?: (file: SourceFile) => Source;
}

/** Each module exports `prepare(input)`, which every thread calls once to get its `FileTask`. */
const TASKS = {
  format: () => import("./format-task"),
  enforce: () => import("./enforce-task"),
  rewrite: () => import("./rewrite-task"),
  search: () => import("./search-task"),
};

export type TaskName = keyof typeof TASKS;
type Prepare<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>["prepare"];
export type InputOf<Name extends TaskName> = Parameters<Prepare<Name>>[0];
export type ResultOf<Name extends TaskName> =
  Awaited<ReturnType<Prepare<Name>>> extends FileTask<infer Result> ? Result : never;

export type Outcome<Result> =
  { readonly result: Result; readonly problem?: undefined } | { readonly problem: Problem };

/** Gives `null`, with nothing done, for a file of more than `mostBytes`. */
export type Performer = (file: SourceFile, mostBytes?: number) => Promise<Outcome<unknown> | null>;

/** The task, with reading before it and with nothing left to throw. `noteRead` hears each file's size. */
export async function performerOf(
  name: TaskName,
  input: unknown,
  noteRead?: (bytes: number) => void,
): Promise<Performer> {
  const task: FileTask<unknown> = await (await TASKS[name]()).prepare(input as never);
  return async (file, mostBytes = Infinity) => {
    let source: Source | undefined;
    try {
      source = (task.read ?? readSource)(file);
      noteRead?.(source.size);
      if (source.size > mostBytes) return null;
      return { result: await task(source, file) };
    } catch (error) {
      return { problem: toProblem(error, file.path, source?.text) };
    }
  };
}
