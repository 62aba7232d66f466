/** A tree for searching, which lacks the inside of the `do` blocks that cannot hold a match. */
import { ElixirSyntaxError } from "../tokenizer/error";
import { UnreadBodies } from "../tokenizer/unread-bodies";
import { type ParsedSource, parseSource } from "./parse";

/** Of all that a block can hold, only a definition changes what names mean outside it. */
const DEFINITION = String.raw`def(?!ault\b)\w*[ (]`;
/** A smaller file is read whole, which takes no time and finds any syntax error. */
const LEAST_FILE_SIZE = 2000;

/**
 * Gives a parser for finding `word`. In its trees, a body that lacks the word may be one variable
 * that spans the body's text. A syntax error inside such a body goes unnoticed.
 */
export function parserFor(word: string): (text: string) => ParsedSource {
  const wanted = new RegExp(`\\b(?:${DEFINITION}|${word.replace(/[?!]$/, "")}\\b)`, "g");
  return (text) => {
    try {
      if (text.length >= LEAST_FILE_SIZE)
        return parseSource(text, { unread: new UnreadBodies(wanted) });
    } catch (error) {
      // The indentation may have misled, and a real error must be the one that a whole parse gives.
      if (!(error instanceof ElixirSyntaxError)) throw error;
    }
    return parseSource(text);
  };
}
