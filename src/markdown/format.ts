/** Lays out the `elixir` fences of a Markdown text, and copies every other line. */
import type { LineNote, Rewritten, Snippet, SnippetFormatter } from "../doctests/snippet";
import { formatSnippet, shifted } from "../doctests/snippet";
import { type Fence, closes, fencesIn } from "./fences";
import { startsSeenByPlugin } from "./plugin";

/** `iex> 1` parses, as a comparison, and would become `iex > 1`. */
const SESSION = /^\s*iex(?:\(.*?\))?\d*>/;

const FENCE_ENDED_BY_CR = /(?:```|~~~)elixir\r(?!$)/;

function left(reason: string): Snippet {
  return {
    lines: null,
    notes: [{ index: 0, message: `this block is left as written, as ${reason}` }],
  };
}

/** The notes count lines from the opening fence. */
function formatFence({ content, mark, isClosed }: Fence, formatter: SnippetFormatter): Snippet {
  if (!isClosed) return left("it is never closed");
  const { lines, notes } = formatSnippet(content, formatter, "this block");
  const prompts = (text: readonly string[]): number =>
    text.filter((line) => SESSION.test(line)).length;
  // A prompt inside a string, as in a doc, comes through formatting.
  if (prompts(content) > prompts(lines ?? [])) return left("it holds iex> prompts; label it iex");
  if (lines?.some((line) => closes(line, mark))) {
    return left("a fence inside it would come to close it; give it a longer fence");
  }
  return { lines, notes: shifted(notes, 1) };
}

/** `written` may keep the `\r` of its line ends. `followsPlugin` passes over what the plugin does. */
export function formatFences(
  written: readonly string[],
  formatter: SnippetFormatter,
  followsPlugin: boolean,
): Rewritten {
  const seen = followsPlugin ? startsSeenByPlugin(written) : null;
  const pieces: (readonly string[])[] = [];
  const notes: LineNote[] = [];
  const unread = written.findIndex((line) => FENCE_ENDED_BY_CR.test(line));
  if (unread >= 0) notes.push(...shifted(left("its lines end in a lone CR").notes, unread));
  let copied = 0;
  for (const fence of fencesIn(written)) {
    const { start, label, margin, content, isOptedOut } = fence;
    if (label.trim() !== "elixir" || isOptedOut || seen?.has(start) === false) continue;
    const ending = written[start].endsWith("\r") ? "\r" : "";
    const own = written.slice(start + 1, start + 1 + content.length);
    const isMixed = own.some((line) => line.endsWith("\r") !== (ending !== ""));
    // A line end inside a string is a part of its value, so none may change.
    const snippet =
      isMixed && fence.isClosed
        ? left("some of its lines end in CRLF and some do not")
        : formatFence(fence, formatter);
    notes.push(...shifted(snippet.notes, start));
    if (snippet.lines === null) continue;
    const lines = snippet.lines.map((line) => (line ? margin + line : margin.trimEnd()) + ending);
    pieces.push(written.slice(copied, start + 1), lines);
    copied = start + 1 + content.length;
  }
  return { lines: [...pieces, written.slice(copied)].flat(), notes };
}
