/** The words that Elixir's grammar keeps for itself. */

/** The sections that may follow `do` in a block. */
export const LATER_SECTIONS: readonly string[] = ["else", "rescue", "catch", "after"];

/** Every section of a `do` block, in the order in which they are usually written. */
export const SECTIONS: readonly string[] = ["do", ...LATER_SECTIONS];

/** The words that open, divide and close a block. */
export const BLOCK_WORDS: readonly string[] = [...SECTIONS, "end", "fn"];

/** The atoms that are written without a colon. */
export const BARE_ATOMS: readonly string[] = ["nil", "true", "false"];
