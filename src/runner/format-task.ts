/** What `format` and `check` do to one file, on whichever thread. */
import type { Hunk } from "../files/diff";
import type { Encoding } from "../files/read";
import { replaceFile } from "../files/write";
import type { FileTask } from "./tasks";
import { formatterFor } from "../languages/index";
import { type LeftPiece } from "../verify/settle";

export interface FormatInput {
  readonly mode: "write" | "check" | "dry-run";
  readonly usesCache: boolean;
}

export interface FormatResult {
  readonly isChanged: boolean;
  /** As it was read. */
  readonly encoding: Encoding;
  /** Only in `check`. */
  readonly hunks: readonly Hunk[];
  /** Only in a dry run, for a file that would change. */
  readonly edit: { readonly before: Uint8Array; readonly after: Uint8Array } | null;
  /** Only for standard input, which has no file to be written to. */
  readonly output: string | null;
  /** Placed in the text that the file has after the run. */
  readonly left: readonly LeftPiece[];
  /** For the formatted content, if there is nothing more to say about it. */
  readonly cacheEntry: string | null;
}

export async function prepare({ mode, usesCache }: FormatInput): Promise<FileTask<FormatResult>> {
  const cache = usesCache ? await import("./cache") : null;
  return async ({ bytes, text, encoding }, file) => {
    const formatter = await formatterFor(text, file);
    const { text: formatted, left } = formatter.settle(text);
    const isChanged = formatted !== text || encoding !== "UTF-8";
    const newBytes = isChanged ? Buffer.from(formatted) : bytes;
    let hunks: Hunk[] = [];
    if (isChanged && mode === "check") {
      const before = encoding.startsWith("UTF-8") ? bytes.toString() : text;
      hunks = (await import("../files/diff")).hunksBetween(before, formatted);
    }
    if (isChanged && mode === "write" && !file.isStdin) replaceFile(file.path, bytes, newBytes);
    const output = file.isStdin ? formatted : null;
    return {
      isChanged,
      encoding,
      hunks,
      edit: isChanged && mode === "dry-run" ? { before: bytes, after: newBytes } : null,
      output,
      left:
        isChanged && mode === "write" && left.length > 0 ? formatter.settle(formatted).left : left,
      cacheEntry: cache && left.length === 0 ? cache.entryFor(file, newBytes) : null,
    };
  };
}
