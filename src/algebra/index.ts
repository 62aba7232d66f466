/** The builders of documents that the library exports, as `algebra`. */
import { type Doc, join, text as measured } from "./doc";

export { collapseLines, flexBreak, forceBreak, group, join, line, nest, nestIfBroken } from "./doc";
export { nothingOrLine, optimisticGroup, pessimisticGroup, spaceOrLine } from "./doc";
export { spaceOrLineIfFull, strictBreak, unlimited } from "./doc";

/** The documents one after another. */
export function concat(...docs: Doc[]): Doc {
  return join(docs);
}

/** Text with no newline, measured in graphemes. A plain string is taken to be as wide as it is long. */
export function text(content: string): Doc {
  return measured(content);
}
