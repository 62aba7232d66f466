/** Lists where the old name still stands in strings, docs, comments and a template's text. */
import { endOf, startOf } from "./shapes";
import { nameRange } from "../quoted/positions/ranges";
import { type CodeFile } from "../rewrite/code-file";

/** The offsets at which a name in code ends. */
function namesInCode(file: CodeFile): (end: number) => boolean {
  const ends = new Set<number>();
  for (const node of file.nodes()) {
    if (node.kind === "alias" || node.kind === "atom") {
      for (let offset = startOf(node) + 1; offset <= endOf(node); offset++) ends.add(offset);
    } else {
      ends.add(nameRange(node)?.end.offset ?? -1);
    }
  }
  return (end) => ends.has(end);
}

/** A doctest runs from its `iex>` to the next blank line or the end of the doc. */
function isInDoctest(text: string, offset: number): boolean {
  const prompt = text.lastIndexOf("iex>", offset);
  return prompt >= 0 && !/\n\s*\n|"""|'''/.test(text.slice(prompt, offset));
}

/** Each match of `pattern` must end with the name. */
export function reportMentions(file: CodeFile, pattern: string, name: string): void {
  const { text } = file;
  let isCode: ((end: number) => boolean) | undefined;
  for (const { index, 0: match } of text.matchAll(new RegExp(pattern, "g"))) {
    const end = index + match.length;
    const isClosingTag = /<\/[\w.]*$/.test(text.slice(Math.max(index - 100, 0), index));
    if (isClosingTag || (isCode ??= namesInCode(file))(end)) continue;
    const reason = isInDoctest(text, index)
      ? `a doctest mentions ${name} in text or in code that cannot be read, and may now fail`
      : `text mentions ${name}`;
    file.reportText(index, end, reason);
  }
}
