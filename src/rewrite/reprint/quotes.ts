/** Finds the strings, heredocs and sigils of several lines, whose newlines are not layout. */
import { SourceText } from "../../quoted/positions/source-text";
import { ElixirSyntaxError } from "../../tokenizer/error";
import { Scanner } from "../../tokenizer/scanner";
import type { Token } from "../../tokenizer/token";
import { scanTokens } from "../../tokenizer/tokenizer";
import type { Span } from "../parts";
import { MARKER } from "./draft";
import { Unprintable } from "./errors";

export interface LongQuote extends Span {
  /** A heredoc's indentation, or -1. */
  readonly indentation: number;
}

function collect(tokens: readonly Token[], text: string, found: LongQuote[]): void {
  for (const { quoted, start, end } of tokens) {
    if (!quoted || !text.slice(start, end).includes("\n")) continue;
    found.push({ start, end, indentation: quoted.indentation });
    for (const part of quoted.parts)
      if (typeof part !== "string") collect(part.tokens, text, found);
  }
}

/** Outer ones come before those in their interpolations. */
export function longQuotes(text: string): LongQuote[] {
  const found: LongQuote[] = [];
  if (!/["'~]/.test(text)) return found;
  const blanked = text.replace(MARKER, (marker) => " ".repeat(marker.length));
  try {
    collect(scanTokens(new Scanner(new SourceText(blanked))), text, found);
  } catch (error) {
    throw error instanceof ElixirSyntaxError
      ? new Unprintable("the result would not parse")
      : error;
  }
  return found;
}
