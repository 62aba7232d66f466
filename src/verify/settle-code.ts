/** From Elixir source to the text that may be written in its place. */
import { formatParsed, parseInStyle } from "../formatter/format";
import type { FormatterOptions } from "../formatter/options";
import { type SourceToFormat, locateKept } from "../formatter/written";
import type { Span } from "../formatter/written-text";
import type { Judge } from "../quoted/equal";
import type { SigilNode } from "../quoted/node";
import { findDamage } from "./code";
import { likelyOffset } from "./fault-offset";
import { noteOn } from "./harm-note";
import { HarmSearch } from "./harmed-pieces";
import { type Engine, type Fault, type LeftPiece, type Settled } from "./settle";
import { bugAt, trySettling, withUnixLineEnds } from "./settle";

/** Formats the sigils that hold another language. */
export interface SigilSettler {
  /** The sigil's stable and verified content, with its pieces placed in the sigil's file. */
  settle(sigil: SigilNode, content: string): Settled | undefined;
  /** Compares two such sigils. */
  readonly judge: Judge;
}

export interface CodeHelpers {
  readonly sigils?: SigilSettler;
  /** A quick proof that formatting would change nothing. False says nothing. */
  readonly isSettled?: (text: string) => boolean;
}

/** A kept expression can stop being needed, or show another, once the code around it is formatted. */
const MAX_SEARCHES = 4;

interface Attempt {
  readonly outcome: string | Fault;
  /** What the sigils left as written. */
  readonly left: LeftPiece[];
}

/** Settles `source` with the `given` expressions as written. */
function attempt(
  source: string,
  options: FormatterOptions,
  { sigils, isSettled }: CodeHelpers,
  given: readonly Span[],
): Attempt {
  const left: LeftPiece[] = [];
  let kept = given;
  let passes = 0;
  const formatSigil = (sigil: SigilNode, content: string): string | undefined => {
    const settled = sigils?.settle(sigil, content);
    // Only the first pass sees the lines that the caller knows.
    if (settled && passes === 1) left.push(...settled.left);
    return settled?.text;
  };
  const withSigils = sigils ? { ...options, formatSigil } : options;
  const engine: Engine<SourceToFormat> = {
    isSettled,
    parse: (text) => ({ ...parseInStyle(text, options), kept }),
    format(tree) {
      passes++;
      let text = formatParsed(tree, withSigils);
      if (kept.length > 0) ({ text, kept } = locateKept(text));
      return text;
    },
    damage: (before, after) => findDamage(before, after, options, sigils?.judge),
  };
  try {
    return { outcome: trySettling(engine, source), left };
  } catch (error) {
    // These come from a mistake in exfmt. As a fault, it can be traced to its expression.
    if (!(error instanceof TypeError)) throw error;
    const harm = `fails with "${error.message}"`;
    return { outcome: { harm, before: source, after: source, isCrash: true }, left };
  }
}

/** Settles a `source` that comes to harm, by leaving the least of it as written. */
function settleAround(
  fault: Fault,
  source: string,
  options: FormatterOptions,
  { sigils }: CodeHelpers,
): Settled {
  const text = withUnixLineEnds(source);
  const parsed = parseInStyle(text, options);
  const search = new HarmSearch(parsed, options, (piece, itsOptions, kept) => {
    return attempt(piece, itsOptions, { sigils }, kept).outcome;
  });
  const pieces = search.findPieces();
  const crash = pieces?.find((piece) => piece.fault.isCrash);
  if (crash) throw bugAt(crash.fault.harm, text, crash.start);
  if (!pieces) throw bugAt(fault.harm, text, search.hopeless?.start ?? likelyOffset(fault, text));
  const { outcome, left } = attempt(text, options, { sigils }, pieces);
  if (typeof outcome !== "string") throw bugAt(outcome.harm, text, likelyOffset(outcome, text));
  const notes = [...left, ...pieces.map((piece) => noteOn(piece, parsed.source))];
  return { text: outcome, left: notes.sort((a, b) => a.line - b.line) };
}

/** Throws `ElixirSyntaxError` or `UserError`. */
export function settleCode(
  source: string,
  options: FormatterOptions,
  helpers: CodeHelpers = {},
): Settled {
  let text = source;
  let firstLeft: readonly LeftPiece[] | undefined;
  for (let searches = 0; ; searches++) {
    const { outcome, left } = attempt(text, options, helpers, []);
    if (typeof outcome === "string") {
      return { text: outcome, left: left.length > 0 ? (firstLeft ?? left) : left };
    }
    if (searches === MAX_SEARCHES) throw bugAt(outcome.harm, source, likelyOffset(outcome, source));
    const settled = settleAround(outcome, text, options, helpers);
    firstLeft ??= settled.left;
    if (settled.text === text) return { text, left: firstLeft };
    text = settled.text;
  }
}
