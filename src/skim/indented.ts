/** Formats statements as the body of something that is not at hand. */
import { concat, group, nest } from "../algebra/doc";
import { render } from "../algebra/render";
import { isAscii } from "../algebra/width";
import { toDocument } from "../formatter/format";
import { DEFAULT_LINE_LENGTH, type FormatterOptions } from "../formatter/options";
import type { ParsedSource } from "../parser/parse";

/** One pass, with every line indented by `indent`. The text ends in a newline. */
export function formatIndented(
  { quoted, comments, source }: ParsedSource,
  options: FormatterOptions,
  indent: number,
): string {
  const doc = toDocument(quoted, comments, options, isAscii(source.text));
  const width = options.lineLength ?? DEFAULT_LINE_LENGTH;
  // The body of a block is a group, and a whole file is not.
  const body = indent > 0 ? group(doc) : doc;
  return `${render(concat(" ".repeat(indent), nest(body, indent)), width)}\n`;
}
