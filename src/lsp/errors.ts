import { toProblem } from "../problems/problem";

/** Anything that was thrown, as one line for the editor's log or a response. */
export function describe(error: unknown): string {
  const { path, place, message } = toProblem(error);
  const where = [path, place?.line, place?.column].filter(Boolean).join(":");
  return where ? `${where}: ${message}` : message;
}
