/** Facts about a file that several codemods share, and that are worked out once. */
import type { CodeFile } from "exfmt";

/**
 * Remembers what `make` gives for the latest file. A `WeakMap` would do the same at a higher cost:
 * its values survive V8's quick collections, so every tree would be moved to the old heap.
 */
export function perFile<Facts>(make: (file: CodeFile) => Facts): (file: CodeFile) => Facts {
  let latest: { readonly file: CodeFile; readonly facts: Facts } | undefined;
  return (file) => {
    if (latest?.file !== file) latest = { file, facts: make(file) };
    return latest.facts;
  };
}
