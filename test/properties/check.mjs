// What must hold for any text at all. Shared by the property tests and scripts/fuzz.mjs.
import { formatParsed } from "../../src/formatter/format";
import { findDamage } from "../../src/verify/code";
import { formatTemplate } from "../../src/heex/format";
import { UserError } from "../../src/problems/problem";
import { compilePattern } from "../../src/rewrite/patterns/pattern";
import { rewriteCodemod } from "../../src/rewrite/patterns/rewrite";
import { applyCodemods } from "../../src/rewrite/run";
import { ElixirSyntaxError } from "../../src/tokenizer/error";
import { parseSource } from "../../src/parser/parse";
import { batchesOutcome, mendOutcome, skimOutcome, tokensOutcome } from "./shortcuts.mjs";
import { widthsOutcome } from "./widths.mjs";
import { settleWith } from "../../src/verify/settle";

function randomOptions(random) {
  const lineLength = 10 + Math.floor(random() * 90);
  return { lineLength, migrate: random() < 0.2, forceDoEndBlocks: random() < 0.1 };
}

/**
 * "rejected" for a syntax error with a place; "refused" where Elixir's own layout would change the
 * code, so that exfmt writes nothing; "formatted" for stable text with the same tree and comments.
 * Throws for anything else.
 */
export function outcomeOf(source, options) {
  const format = (tree) => formatParsed(tree, options);
  const damage = (before, after) => findDamage(before, after, options);
  let text;
  try {
    text = settleWith({ parse: parseSource, format, damage }, source);
  } catch (error) {
    if (error instanceof UserError) return "refused";
    if (error instanceof ElixirSyntaxError && error.line >= 1 && error.column >= 1)
      return "rejected";
    throw error;
  }
  const after = parseSource(text);
  if (format(after) !== text) throw new Error("the result is not stable");
  // A migration can uncover another, and CRLF becomes LF inside strings too.
  const isComparable = !options.migrate && !source.includes("\r\n");
  const lost = isComparable && damage(parseSource(source), after);
  if (lost) throw new Error(`the result has other ${lost}`);
  return "formatted";
}

function attempt(work) {
  try {
    return work() ?? "done";
  } catch (error) {
    if (error instanceof ElixirSyntaxError) return "rejected";
    throw error;
  }
}

/** The reasons that show a fault in the engine's printing, and not in the change. */
const MISPRINT = /would not parse|would not read back|comment would be lost|two edits overlap/;

const REWRITES = [
  ["f($x)", "$x"],
  ["f($a, $b)", "$b + -$a"],
  ["Mod.f($$$args)", "g([$$$args], if true do 1 end)"],
  ["[$a, $b]", "{$b, k: $a}"],
  ["$x.key", "$x |> get(:key)"],
  ["{$a, $b}", "assert $a, $b"],
  ["if $c do $body end", "case $c do\n true -> $body\nend"],
].map(([pattern, replacement]) =>
  rewriteCodemod(compilePattern(pattern), compilePattern(replacement)),
);

/** Each takes a source and a random generator, names what came of it, and throws on a fault. */
export const PROPERTIES = {
  format: (source, random) => outcomeOf(source, randomOptions(random)),
  skim: skimOutcome,
  widths: widthsOutcome,
  mend: mendOutcome,
  batches: batchesOutcome,
  tokens: tokensOutcome,
  // The engine itself reads each result back, and refuses one that is not the intended tree.
  rewrite(source, random) {
    const codemod = REWRITES[Math.floor(random() * REWRITES.length)];
    return attempt(() => {
      const { left } = applyCodemods(source, [codemod], { isOnePass: true });
      return left.some(({ message }) => MISPRINT.test(message)) ? "refused" : "done";
    });
  },
  template(source, random) {
    const [open, close] = random() < 0.5 ? ["<p a={", "}>b</p>"] : ["<%= ", " %>"];
    return attempt(() => void formatTemplate(open + source + close, {}));
  },
};
