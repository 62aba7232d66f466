/**
 * While its hooks run, lefthook keeps the unstaged part of each partly staged file in a patch, and
 * then puts it back by line number alone. A working copy that has changed meanwhile is corrupted.
 */
import type { Entry } from "./changes";
import type { Repository } from "./repository";

/** Tells whether lefthook is holding unstaged work for an entry. */
export function hiddenWorkIn(repository: Repository): (entry: Entry) => boolean {
  const patch = repository.ownText("info/lefthook-unstaged.patch");
  // Each file's header has the start of the name of the staged blob that the patch applies to.
  const blobs = patch.match(/(?<=^index )[\da-f]+(?=\.\.)/gm) ?? [];
  return ({ blob }) => blobs.some((start) => blob.startsWith(start));
}
