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
  if (first.text !== ended(after)) {
    const reasons = first.left.map(
      ({ range, message }) => `\nLine ${range.start.line} was left: ${message}`,
    );
    return `gives\n\n${first.text}\nwhere it should give\n\n${ended(after)}${reasons.join("")}`;
  }
  if (reports !== undefined && first.left.length !== reports) {
    return `reports ${first.left.length} places where it should report ${reports}`;
  }
  const second = applyCodemods(first.text, [codemod], settings).text;
  return second === first.text ? null : `changes again on a second run, to\n\n${second}`;
}

/** @internal For each example, the error that says why it fails, or `null` if it passes. */
export function exampleFailures(codemod: Codemod): (Error | null)[] {
  const { name, examples } = defineCodemod(codemod);
  if (examples.length === 0) return [new Error(`${name} has no examples to test.`)];
  return examples.map((example, index) => {
    const subject = `Example ${index + 1} of ${name}`;
    try {
      const problem = problemWith(codemod, example);
      return problem === null ? null : new Error(`${subject} ${problem}`);
    } catch (error) {
      return new Error(`${subject} fails: ${(error as Error).message}`, { cause: error });
    }
  });
}

/**
 * Runs each example, and throws unless it gives its `after`, which must parse and which a second
 * run must leave as it is. It needs no test framework, and works inside any.
 */
export function testCodemod(codemod: Codemod): void {
  const failure = exampleFailures(codemod).find((each) => each !== null);
  if (failure) throw failure;
}
