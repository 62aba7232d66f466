/** Formats a text again and again until it is stable, and checks the result of each pass. */
import { UserError } from "../problems/problem";
import { ElixirSyntaxError } from "../tokenizer/error";

const MAX_PASSES = 10;

/** A piece of a file that was left as written, because formatting it would not be safe. */
export interface LeftPiece {
  /** Where the piece starts in the text that was given to the formatter. */
  readonly line: number;
  readonly column: number;
  /** The cause and the remedy. */
  readonly message: string;
}

/** A text that may be written in place of the one that it came from. */
export interface Settled {
  readonly text: string;
  readonly left: readonly LeftPiece[];
}

/** One language's formatter, set up for one configuration. `Tree` is whatever it parses to. */
export interface Engine<Tree> {
  /** A quick proof that formatting would change nothing. False says nothing. */
  isSettled?(text: string): boolean;
  parse(text: string): Tree;
  format(tree: Tree): string;
  /** What `after` has changed of `before` besides its layout. */
  damage(before: Tree, after: Tree): string | null;
}

function bug(what: string): UserError {
  return new UserError(`left as it is, because formatting ${what}. This is a bug in exfmt`);
}

/** In a file of mixed line ends, a CRLF inside a string may be meant, so the formatter decides. */
export function withUnixLineEnds(text: string): string {
  const isAllCrlf = text.includes("\r\n") && !/(?<!\r)\n|\r\r\n/.test(text);
  return isAllCrlf ? text.replaceAll("\r\n", "\n") : text;
}

export function settleWith<Tree>(engine: Engine<Tree>, original: string): string {
  let text = withUnixLineEnds(original);
  if (engine.isSettled?.(text)) return text;
  let isValid = false;
  try {
    let tree = engine.parse(text);
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      const next = engine.format(tree);
      if (next === text) return text;
      isValid = true;
      const nextTree = engine.parse(next);
      const damage = engine.damage(tree, nextTree);
      if (damage) throw bug(`would change its ${damage}`);
      if (engine.isSettled?.(next)) return next;
      tree = nextTree;
      text = next;
    }
  } catch (error) {
    if (!(error instanceof ElixirSyntaxError)) throw error;
    if (isValid) throw bug("would give text that does not parse");
    // The error's offsets must be those of the caller's text.
    if (text !== original) engine.format(engine.parse(original));
    throw error;
  }
  throw bug(`still changes it after ${MAX_PASSES} passes`);
}
