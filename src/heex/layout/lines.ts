/** Texts as documents. LiveView measures prose in graphemes and everything else in bytes. */
import { type Doc, concat, join, line, nest, text } from "../../algebra/doc";
import { textWidth } from "../../algebra/width";

export const LINE_END = /\r?\n/;
/** Comes before another newline, to leave a line without even indentation on it. */
export const LINE_AT_MARGIN = nest(line, "reset");

function measured(content: string, width: number): Doc {
  return width === content.length ? content : text(content, width);
}

/** Newlines in `content` are printed as they are, and count as characters of one long line. */
export function inBytes(content: string): Doc {
  return measured(content, Buffer.byteLength(content));
}

/** As `inBytes`. A carriage return and its line feed are one grapheme. */
export function inGraphemes(content: string): Doc {
  const pairs = content.includes("\r\n") ? content.split("\r\n").length - 1 : 0;
  return measured(content, textWidth(content) - pairs);
}

/** Each line at the current indentation. A run of empty lines becomes one, or none at either end. */
export function paragraphs(lines: readonly string[]): Doc {
  let doc: Doc = "";
  for (let index = 0; index < lines.length; index++) {
    if (lines[index] === "") continue;
    const content = inGraphemes(lines[index]);
    if (doc === "") doc = content;
    else doc = concat(lines[index - 1] === "" ? concat(doc, LINE_AT_MARGIN) : doc, line, content);
  }
  return doc;
}

/** `content` unchanged, as real lines, so that what follows it knows its column. */
export function linesAsWritten(content: string): Doc {
  return join(content.split("\n").map(inGraphemes), LINE_AT_MARGIN);
}
