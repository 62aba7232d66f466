/** One JSON document for the whole run. docs/ci.md describes it; a breaking change raises `version`. */
import type { Location, Problem } from "../../problems/problem";
import { nameOf, printable } from "../../problems/wording";
import { stdout } from "../output";
import { changedRuns, unifiedDiff } from "../unified-diff";
import type { Reporter } from "./reporter";

function position(place: Location | undefined): object {
  return { line: place?.line ?? null, column: place?.column ?? null };
}

function entryOf({ path, place, message, related }: Problem): object {
  return {
    path: path === undefined ? null : nameOf(path),
    ...position(place),
    message,
    ...(related && { related: { ...position(related), message: related.message } }),
  };
}

export function jsonReporter(command: string): Reporter {
  const [changes, findings, errors, notices]: object[][] = [[], [], [], []];
  return {
    change({ path, message, hunks, isWritten, movedTo }) {
      changes.push({
        path: nameOf(path),
        message,
        ...(movedTo !== undefined && { movedTo: nameOf(movedTo) }),
        written: isWritten,
        ranges: changedRuns(hunks).map(({ line, endLine }) => ({ line, endLine })),
        diff: unifiedDiff(nameOf(path), hunks),
      });
    },
    findings(found) {
      for (const { path, ...rest } of found) findings.push({ path: nameOf(path), ...rest });
    },
    error: (problem) => void errors.push(entryOf(problem)),
    notice: (problem) => void notices.push(entryOf(problem)),
    finish(summary) {
      const document = { version: 1, command, changes, findings, errors, notices, summary };
      // JSON leaves some control characters raw, and reads `printable`'s escapes back.
      stdout.write(`${printable(JSON.stringify(document))}\n`);
    },
  };
}
