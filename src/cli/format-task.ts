/** What `format` and `check` do to one file, on whichever thread. */
import type { Hunk } from "../project/diff";
import type { Encoding } from "../project/read";
import { settle } from "../project/settle";
import { replaceFile } from "../project/write";
import type { FileTask } from "./tasks";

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
  /** Only for standard input, which has no file to be written to. */
  readonly output: string | null;
  /** For the formatted content. */
  readonly cacheEntry: string | null;
}

export async function prepare({ mode, usesCache }: FormatInput): Promise<FileTask<FormatResult>> {
  const cache = usesCache ? await import("../project/cache") : null;
  return async ({ bytes, text, encoding }, file) => {
    const formatted = await settle(text, file);
    const isChanged = formatted !== text || encoding !== "UTF-8";
    const newBytes = isChanged ? Buffer.from(formatted) : bytes;
    let hunks: Hunk[] = [];
    if (isChanged && mode === "check") {
      const before = encoding.startsWith("UTF-8") ? bytes.toString() : text;
      hunks = (await import("../project/diff")).hunksBetween(before, formatted);
    }
    if (isChanged && mode === "write" && !file.isStdin) replaceFile(file.path, bytes, newBytes);
    const output = file.isStdin ? formatted : null;
    return {
      isChanged,
      encoding,
      hunks,
      output,
      cacheEntry: cache?.entryFor(file, newBytes) ?? null,
    };
  };
}
