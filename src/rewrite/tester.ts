/** Holds a codemod to its own examples. */
import { formatSource } from "../formatter/format";
import { type Codemod, type Example, defineCodemod } from "./codemod";
import { applyCodemods } from "./run";

function problemWith(
  codemod: Codemod,
  { before, after, options, elixir, reports }: Example,
): string | null {
  const ended = (text: string): string => (text.endsWith("\n") ? text : `${text}\n`);
  const settings = { options, elixir, format: (text: string) => formatSource(text, {}) };
  const first = applyCodemods(ended(before), [codemod], settings);
  if (first.text !== ended(after))
    return `gives\n\n${first.text}\nwhere it should give\n\n${ended(after)}`;
  if (reports !== undefined && first.left.length !== reports) {
    return `reports ${first.left.length} places where it should report ${reports}`;
  }
  const second = applyCodemods(first.text, [codemod], settings).text;
  return second === first.text ? null : `changes again on a second run, to\n\n${second}`;
}

/**
 * Runs each example, and throws unless it gives its `after`, which must parse and which a second
 * run must leave as it is. It needs no test framework, and works inside any.
 */
export function testCodemod(codemod: Codemod): void {
  const { name, examples } = defineCodemod(codemod);
  if (examples.length === 0) throw new Error(`${name} has no examples to test.`);
  for (const [index, example] of examples.entries()) {
    let problem: string | null;
    try {
      problem = problemWith(codemod, example);
    } catch (error) {
      throw new Error(`Example ${index + 1} of ${name} fails: ${(error as Error).message}`, {
        cause: error,
      });
    }
    if (problem !== null) throw new Error(`Example ${index + 1} of ${name} ${problem}`);
  }
}
