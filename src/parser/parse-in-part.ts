/** A tree for searching, which lacks the blocks and the statements that cannot hold a match. */
import { ElixirSyntaxError } from "../tokenizer/error";
import { UnreadCode } from "../tokenizer/unread-code";
import { type ParsedSource, parseSource } from "./parse";

/** A smaller file is read whole, which takes no time and finds any syntax error. */
const LEAST_FILE_SIZE = 2000;

/**
 * Gives a parser for finding `words`. In its trees, code that lacks them all may be one variable
 * that spans its text. A syntax error inside such code goes unnoticed.
 */
export function parserFor(...words: string[]): (text: string) => ParsedSource {
  const stems = words.map((word) => word.replace(/[?!]$/, ""));
  const wanted = new RegExp(`\\b(?:${stems.join("|")})\\b`, "g");
  return (text) => {
    try {
      if (text.length >= LEAST_FILE_SIZE)
        return parseSource(text, { unread: new UnreadCode(wanted) });
    } catch (error) {
      // The indentation may have misled, and a real error must be the one that a whole parse gives.
      if (!(error instanceof ElixirSyntaxError)) throw error;
    }
    return parseSource(text);
  };
}
