/** What `format` and `check` do to one file, on whichever thread. */
import type { SourceFile } from "../config/workspace";
import type { Hunk } from "../files/diff";
import { type Encoding, type Source, bytesOf, encode, textForDiff } from "../files/read";
import { replaceFile } from "../files/write";
import { LANGUAGES, extrasFor, formatterFor } from "../languages/index";
import type { LeftPiece } from "../verify/settle";
import type { FileTask } from "./tasks";

/** What codemods or `mix` have made of a file, which takes the place of its own text. */
export interface Revision {
  /** The bytes that it was made from. */
  readonly source: Uint8Array;
  readonly text: string;
  /** The codemods that changed it. */
  readonly rules: readonly string[];
  /** True if the text is final, as it is from `mix`. */
  readonly isFormatted: boolean;
}

export interface RevisedFile extends SourceFile {
  readonly revision?: Revision;
}

export interface FormatInput {
  /** `edit` writes nothing, and gives each file's new bytes. */
  readonly mode: "write" | "check" | "dry-run" | "edit";
  readonly usesCache: boolean;
}

export interface FormatResult {
  readonly isChanged: boolean;
  /** The codemods that have a part in the change. */
  readonly rules: readonly string[];
  /** The encoding that the file was read in, if it becomes plain UTF-8. Otherwise `UTF-8`. */
  readonly encoding: Encoding;
  /** Only in `check`. */
  readonly hunks: readonly Hunk[];
  /** Only in the mode `edit`, for a file that would change. */
  readonly edit: { readonly before: Uint8Array; readonly after: Uint8Array } | null;
  /** Only for standard input, which has no file to be written to. */
  readonly output: Uint8Array | null;
  /** Placed in the text that the file has after the run. */
  readonly left: readonly LeftPiece[];
  /** For the formatted content, if there is nothing more to say about it. */
  readonly cacheEntry: string | null;
}

export async function prepare({ mode, usesCache }: FormatInput): Promise<FileTask<FormatResult>> {
  const cache = usesCache ? await import("./cache") : null;
  return async (source: Source, file: RevisedFile) => {
    const { text, encoding } = source;
    const { revision } = file;
    const draft = revision?.text ?? text;
    const formatter = await (revision?.isFormatted ? extrasFor : formatterFor)(draft, file);
    const { text: formatted, left } = formatter.settle(draft);
    const newEncoding = LANGUAGES[file.language].keepsEncoding ? encoding : "UTF-8";
    const isChanged = formatted !== text || encoding !== newEncoding;
    const newBytes = (): Buffer => encode(formatted, newEncoding);
    let hunks: Hunk[] = [];
    if (isChanged && mode === "check") {
      const [before, after] = [textForDiff(text, encoding), textForDiff(formatted, newEncoding)];
      hunks = (await import("../files/diff")).hunksBetween(before, after);
    }
    if (isChanged && mode === "write" && !file.isStdin)
      replaceFile(file.path, bytesOf(source), newBytes());
    const isCached = cache !== null && !revision && left.length === 0;
    return {
      isChanged,
      rules: revision?.rules ?? [],
      encoding: encoding === newEncoding ? "UTF-8" : encoding,
      hunks,
      edit: isChanged && mode === "edit" ? { before: bytesOf(source), after: newBytes() } : null,
      output: file.isStdin ? newBytes() : null,
      left:
        isChanged && mode === "write" && left.length > 0 ? formatter.settle(formatted).left : left,
      cacheEntry: isCached
        ? cache.entryFor(file, newEncoding === "UTF-8" ? formatted : newBytes())
        : null,
    };
  };
}
