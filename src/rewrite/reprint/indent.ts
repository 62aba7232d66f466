/** Moves code sideways without changing the value of any string in it. */
import { longQuotes } from "./quotes";

/**
 * `text`, whose first line was indented by `from`, for a line indented by `to`. A heredoc moves
 * as a whole, with its closing quotes; the lines of any other string stay where they are.
 */
export function reindent(text: string, from: string, to: string): string {
  if (from === to || !text.includes("\n")) return text;
  const quotes = longQuotes(text);
  const fixed = quotes.filter(({ indentation }) => indentation < 0);
  const heredocs = quotes.filter(({ indentation }) => indentation >= 0);
  const removed = Math.min(from.length, ...heredocs.map(({ indentation }) => indentation));
  return text.replace(/\n(?!\r?\n)([ \t]*)/g, (line, indent: string, offset: number) => {
    const isFixed = fixed.some(({ start, end }) => start < offset && offset < end);
    return isFixed ? line : `\n${to}${indent.slice(removed)}`;
  });
}
