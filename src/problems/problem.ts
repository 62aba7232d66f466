/** What goes wrong with a file or a configuration, as plain data that can cross threads. */
import { ElixirSyntaxError } from "../tokenizer/error";

export interface Location {
  readonly line: number;
  readonly column: number;
  /** The line's text before the place and from it on, cut short where it is long. */
  readonly excerpt?: readonly [before: string, after: string];
}

export interface Problem {
  readonly message: string;
  /** Absolute. */
  readonly path?: string;
  readonly place?: Location;
  readonly related?: Location & { readonly message: string };
}

/** An error that is the user's to act on, and is shown without a stack trace. */
export class UserError extends Error {
  override readonly name = "UserError";

  constructor(
    message: string,
    readonly where: Omit<Problem, "message"> = {},
  ) {
    super(message);
  }
}

const EXCERPT_REACH = 120;

export function placeIn(text: string, point: Location & { readonly offset: number }): Location {
  const { line, column, offset } = point;
  const start = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  const from = Math.max(start, offset - EXCERPT_REACH);
  const before = (from > start ? "…" : "") + text.slice(from, offset);
  const rest = text.slice(offset, offset + EXCERPT_REACH).split(/\r?\n/);
  const isCut = rest.length === 1 && offset + EXCERPT_REACH < text.length;
  return { line, column, excerpt: [before, isCut ? `${rest[0]}…` : rest[0]] };
}

/** "no space left on device", from "ENOSPC: no space left on device, write". */
export function systemReason(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}

/** Anything that was thrown while working on `text`, the content of `path`. */
export function toProblem(error: unknown, path?: string, text = ""): Problem {
  if (error instanceof UserError) return { message: error.message, path, ...error.where };
  if (error instanceof ElixirSyntaxError) {
    const { message, related } = error;
    const problem = { message, path, place: placeIn(text, error) };
    if (!related) return problem;
    return { ...problem, related: { ...placeIn(text, related), message: related.message } };
  }
  if (error instanceof RangeError && error.message.includes("call stack")) {
    return { message: "this is nested too deeply for exfmt", path };
  }
  if (error instanceof RangeError && /Invalid (string|array) length/.test(error.message)) {
    return { message: "the result would be too large for exfmt", path };
  }
  return { message: `this is a bug in exfmt: ${String(error)}`, path };
}
