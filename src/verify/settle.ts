/** Formats a text again and again until it is stable, and checks the result of each pass. */
import { UserError, placeIn } from "../problems/problem";
import { SourceText } from "../quoted/positions/source-text";
import { ElixirSyntaxError } from "../tokenizer/error";
import { likelyOffset } from "./fault-offset";

export const MAX_PASSES = 10;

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

/** Why a text could not be brought to rest. */
export interface Fault {
  /** What formatting does, such as "would change its code". */
  readonly harm: string;
  /** The input and the output of the pass that went wrong. */
  readonly before: string;
  readonly after: string;
  /** Where `after` does not parse, if that is the harm. */
  readonly offset?: number;
  /** The formatter threw an error, which is never the fault of the text. */
  readonly isCrash?: boolean;
}

/** In a file of mixed line ends, a CRLF inside a string may be meant, so the formatter decides. */
export function withUnixLineEnds(text: string): string {
  const isAllCrlf = text.includes("\r\n") && !/(?<!\r)\n|\r\r\n/.test(text);
  return isAllCrlf ? text.replaceAll("\r\n", "\n") : text;
}

/** The stable text, or what went wrong on the way. Throws `ElixirSyntaxError` if `original` is not valid. */
export function trySettling<Tree>(engine: Engine<Tree>, original: string): string | Fault {
  let text = withUnixLineEnds(original);
  if (engine.isSettled?.(text)) return text;
  let last: Omit<Fault, "harm"> | null = null;
  try {
    let tree = engine.parse(text);
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      const next = engine.format(tree);
      if (next === text) return text;
      last = { before: text, after: next };
      const nextTree = engine.parse(next);
      const damage = engine.damage(tree, nextTree);
      if (damage) return { ...last, harm: `would change its ${damage}` };
      if (engine.isSettled?.(next)) return next;
      tree = nextTree;
      text = next;
    }
  } catch (error) {
    if (!(error instanceof ElixirSyntaxError)) throw error;
    if (last) return { ...last, harm: "would give text that does not parse", offset: error.offset };
    // The error's offsets must be those of the caller's text.
    if (text !== original) engine.format(engine.parse(original));
    throw error;
  }
  return { ...(last as Fault), harm: `still changes it after ${MAX_PASSES} passes` };
}

/** The error for a harm that nothing explains, at `offset` in `text`. */
export function bugAt(harm: string, text: string, offset: number): UserError {
  const place = placeIn(text, new SourceText(text).pointAt(offset));
  return new UserError(`left as it is, because formatting ${harm}. This is a bug in exfmt`, {
    place,
  });
}

/** Throws `ElixirSyntaxError` if `original` is not valid, and `UserError` for a fault. */
export function settleWith<Tree>(engine: Engine<Tree>, original: string): string {
  const outcome = trySettling(engine, original);
  if (typeof outcome === "string") return outcome;
  throw bugAt(outcome.harm, original, likelyOffset(outcome, original));
}
