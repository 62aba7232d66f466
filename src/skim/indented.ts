/** Formats statements as the body of something that is not at hand. */
import { concat, nest } from "../algebra/doc";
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
  return `${render(concat(" ".repeat(indent), nest(doc, indent)), width)}\n`;
}
