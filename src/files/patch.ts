/** Hunks as the text of a patch that `git apply` reads, written by `diff`. */
import { relative, sep } from "node:path";
import { FILE_HEADERS_ONLY, OMIT_HEADERS, type StructuredPatch, formatPatch } from "diff";
import { printable } from "../problems/wording";
import type { Hunk } from "./diff";
import { repositoryTop } from "./disk";
import type { Move } from "./moves";

function structured(oldName: string, newName: string, hunks: readonly Hunk[]): StructuredPatch {
  return {
    oldFileName: `a/${oldName}`,
    newFileName: `b/${newName}`,
    oldHeader: undefined,
    newHeader: undefined,
    hunks: hunks.map(({ oldSkipped, newSkipped, lines }) => ({
      oldStart: oldSkipped + 1,
      oldLines: lines.filter((line) => line[0] !== "+").length,
      newStart: newSkipped + 1,
      newLines: lines.filter((line) => line[0] !== "-").length,
      lines: lines.map((line) =>
        line.endsWith("\n") ? line.slice(0, -1) : `${line}\n\\ No newline at end of file`,
      ),
    })),
  };
}

export function patchOf(name: string, hunks: readonly Hunk[]): string {
  if (hunks.length === 0) return "";
  const patch = structured(name, name, hunks);
  if (printable(name) !== name || /["\\\t]/.test(name))
    return formatPatch(patch, FILE_HEADERS_ONLY);
  // `diff` would spell an `é` in octal, and leave out the tab that `patch` needs after a space.
  const header = name.includes(" ") ? `${name}\t` : name;
  return `--- a/${header}\n+++ b/${header}\n${formatPatch(patch, OMIT_HEADERS)}`;
}

/** Print these last: after a move with no hunks, git would take a plain patch's header for its own. */
export function movePatchOf({ from, to }: Move, hunks: readonly Hunk[]): string {
  // `git apply` reads the names of a patch in git's own form from the top of the repository.
  const top = repositoryTop(process.cwd()) ?? process.cwd();
  const [oldName, newName] = [from, to].map((path) => relative(top, path).replaceAll(sep, "/"));
  return formatPatch({ ...structured(oldName, newName, hunks), isGit: true, isRename: true });
}
