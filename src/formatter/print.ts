/** Any tree back to source. */
import type { Doc } from "../algebra/doc";
import { render } from "../algebra/render";
import { toDocument } from "./format";
import { DEFAULT_LINE_LENGTH, type FormatOptions } from "./options";
import type { CommentEntry } from "../quoted/comment";
import { lendLines } from "../normalizer/borrowed-lines";
import type { Quoted } from "../quoted/node";
import { normalize } from "../normalizer/normalize";

export interface PrintOptions extends FormatOptions {
  /** The comment table of the source that the tree, or most of it, was parsed from. */
  readonly comments?: readonly CommentEntry[];
}

/** Any tree as a document, which `render` lays out. */
export function quotedToAlgebra(quoted: Quoted, options: PrintOptions = {}): Doc {
  const { comments = [] } = options;
  return toDocument(lendLines(normalize(quoted, options), comments), comments, options);
}

/** Any tree as formatted source, with no final newline. */
export function print(quoted: Quoted, options: PrintOptions = {}): string {
  return render(quotedToAlgebra(quoted, options), options.lineLength ?? DEFAULT_LINE_LENGTH);
}
