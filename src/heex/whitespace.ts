/** White space as Elixir's `String.trim/1` sees it, which is not quite as JavaScript's does. */

export type Edge = "start" | "end";

const WIDE_SPACE = /[\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;

function isSpaceAt(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code < 0x80 ? code === 32 || (code >= 9 && code <= 13) : WIDE_SPACE.test(text[at]);
}

export function trimStart(text: string): string {
  let start = 0;
  while (start < text.length && isSpaceAt(text, start)) start++;
  return text.slice(start);
}

export function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isSpaceAt(text, end - 1)) end--;
  return text.slice(0, end);
}

export const trim = (text: string): string => trimEnd(trimStart(text));
export const isBlank = (text: string): boolean => trimStart(text) === "";

/** The characters that count as a gap between a text and its neighbour. */
export function isGap(character: string | undefined): boolean {
  return character === " " || character === "\n" || character === "\t" || character === "\r";
}

/** The gap that `text` starts with, its middle, and the gap that it ends with. */
export function splitAtGaps(text: string): [before: string, middle: string, after: string] {
  let start = 0;
  let end = text.length;
  while (isGap(text[start])) start++;
  while (end > start && isGap(text[end - 1])) end--;
  return [text.slice(0, start), text.slice(start, end), text.slice(end)];
}

/** The newlines among the spaces and tabs at one edge of `text`. A carriage return ends the count. */
export function newlinesAt(text: string, edge: Edge): number {
  const step = edge === "start" ? 1 : -1;
  let count = 0;
  for (let at = edge === "start" ? 0 : text.length - 1; at >= 0 && at < text.length; at += step) {
    if (text[at] === "\n") count++;
    else if (text[at] !== " " && text[at] !== "\t") break;
  }
  return count;
}
