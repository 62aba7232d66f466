// Holds each shortcut against the plain path that it stands in for.
import { formatSource } from "../../src/formatter/format";
import { ScannedSource } from "../../src/parser/parse";
import { sameTokens } from "../../src/parser/same-tokens";
import { equalBy } from "../../src/quoted/equal";
import { settleInBatches } from "../../src/skim/batches";
import { Trouble } from "../../src/skim/passes";
import { isSurelyFormatted } from "../../src/skim/index";
import { settleChanges } from "../../src/skim/settle";
import { ELIXIR } from "../../src/styles/elixir";
import { ElixirSyntaxError } from "../../src/tokenizer/error";
import { settleCode } from "../../src/verify/settle-code";
import { nudged } from "./nudges.mjs";

const NUDGES_EACH = 10;

/** Any width, any style, and sometimes the options that change code. */
export function randomOptions(random) {
  const { series } = ELIXIR;
  return {
    lineLength: random() < 0.4 ? 98 : 15 + Math.floor(random() * 80),
    keepParenlessCalls: random() < 0.5,
    elixirStyle: random() < 0.3 ? undefined : series[Math.floor(random() * series.length)],
    migrate: random() < 0.25 || undefined,
    forceDoEndBlocks: random() < 0.1,
  };
}

export function unlessRejected(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof ElixirSyntaxError) return null;
    throw error;
  }
}

/** Whether the skim vouches for the source. Throws if it does and the formatter disagrees. */
export function vouches(source, options) {
  if (!isSurelyFormatted(source, options)) return false;
  if (unlessRejected(() => formatSource(source, options)) === source) return true;
  throw new Error(`wrongly vouched for ${JSON.stringify([source, options])}`);
}

/** Tries the skim on the formatted source, then on texts and options that are only just off. */
export function skimOutcome(source, random) {
  const options = randomOptions(random);
  vouches(`${source}\n`, options);
  const text = unlessRejected(() => formatSource(source, options));
  if (text === null) return "rejected";
  for (const change of [-9, -2, -1, 1, 2, 9]) {
    vouches(text, { ...options, lineLength: options.lineLength + change });
  }
  vouches(text, { ...randomOptions(random), lineLength: options.lineLength });
  for (let run = 0; run < NUDGES_EACH; run++) vouches(nudged(text, random), options);
  return vouches(text, options) ? "vouched" : "unsure";
}

/** Throws unless the plain path gives `text` too, and has nothing more to say. */
function requirePlainResult(text, source, options) {
  let plain;
  try {
    plain = settleCode(source, options);
  } catch (error) {
    plain = { text: error, left: [] };
  }
  if (plain.text !== text || plain.left.length > 0)
    throw new Error(`wrongly mended ${JSON.stringify([source, options])}`);
}

/** Whether `settleChanges` has an answer, which must be the plain path's. */
export function mends(source, options) {
  const text = settleChanges(source, options);
  if (text !== null) requirePlainResult(text, source, options);
  return text !== null;
}

/** Formats the source in batches so small that most programs have several. */
export function batchesOutcome(statements, random) {
  const source = random() < 0.6 ? `defmodule A do\n${statements}\nend\n` : statements;
  const options = randomOptions(random);
  let text = null;
  try {
    if (!source.includes("\r"))
      text = settleInBatches(source, options, undefined, 5 + random() * 60);
  } catch (error) {
    if (!(error instanceof Trouble || error instanceof ElixirSyntaxError)) throw error;
  }
  if (text === null) return "unsure";
  requirePlainResult(text, source, options);
  return "batched";
}

/** Edits the formatted source here and there, and has only the edited statements formatted. */
export function mendOutcome(source, random) {
  const options = randomOptions(random);
  mends(source, options);
  const text = unlessRejected(() => formatSource(source, options));
  if (text === null) return "rejected";
  mends(text, { ...randomOptions(random), lineLength: options.lineLength });
  let count = 0;
  for (let run = 0; run < NUDGES_EACH; run++) if (mends(nudged(text, random), options)) count++;
  return count > 0 ? "mended" : "unsure";
}

/** Texts with the same tokens must have the same tree. */
export function tokensOutcome(source, random) {
  const before = unlessRejected(() => new ScannedSource(source));
  if (!before || !unlessRejected(() => before.tree)) return "rejected";
  let outcome = "different";
  for (let run = 0; run < NUDGES_EACH; run++) {
    const text = nudged(source, random);
    const after = unlessRejected(() => new ScannedSource(text));
    if (!after || text === source || !sameTokens(before.tokens, after.tokens)) continue;
    if (!unlessRejected(() => equalBy(before.tree.quoted, after.tree.quoted, null))) {
      throw new Error(`wrongly took ${JSON.stringify(text)} for the same code`);
    }
    outcome = "same";
  }
  return outcome;
}
