/** Finds the changes of a pass that cannot be written, so that they cost no others. */
import type { Change } from "./changes";
import { Unprintable } from "./reprint/errors";

/** Gives the file's text with these changes made, or throws `Unprintable`. */
export type Writer = (changes: readonly Change[]) => string;

export interface Written {
  readonly text: string;
  readonly made: readonly Change[];
  /** Those that cannot be written even alone, each with the reason. */
  readonly failed: ReadonlyMap<Change, string>;
  /** Those that can be written alone, but not together with the ones that were made. */
  readonly clashing: Map<Change, string>;
}

function attempt(write: Writer, changes: readonly Change[]): string | Unprintable {
  try {
    return write(changes);
  } catch (error) {
    if (error instanceof Unprintable) return error;
    throw error;
  }
}

/** Halves `changes` until each part passes, or is one change that fails. */
function failuresAmong(
  changes: readonly Change[],
  test: (some: readonly Change[]) => string | Unprintable,
  failures = new Map<Change, string>(),
): Map<Change, string> {
  const result = changes.length > 0 && test(changes);
  if (!(result instanceof Unprintable)) return failures;
  if (changes.length === 1) return failures.set(changes[0], result.message);
  const half = changes.length >> 1;
  failuresAmong(changes.slice(0, half), test, failures);
  return failuresAmong(changes.slice(half), test, failures);
}

/** Makes as many of `changes` as can be written. An earlier one wins over a later one. */
export function writeWhatFits(text: string, changes: readonly Change[], write: Writer): Written {
  let made: readonly Change[] = [];
  const failed = failuresAmong(changes, (some) => {
    const result = attempt(write, some);
    if (typeof result === "string" && some === changes) [text, made] = [result, some];
    return result;
  });
  const rest = made === changes ? [] : changes.filter((change) => !failed.has(change));
  const clashing = failuresAmong(rest, (some) => {
    const result = attempt(write, [...made, ...some]);
    if (typeof result === "string") [text, made] = [result, [...made, ...some]];
    return result;
  });
  return { text, made, failed, clashing };
}
