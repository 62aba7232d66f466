/** From a template to the text that may be written in its place. */
import type { SourceText } from "../quoted/positions/source-text";
import { ElixirSyntaxError } from "../tokenizer/error";
import { type Settled, bugAt, withUnixLineEnds } from "../verify/settle";
import type { SigilSettler } from "../verify/settle-code";
import { layOut, sigilFormatter } from "./format";
import { withParsed } from "./layout/code";
import type { HeexOptions } from "./options";
import { isQuoted } from "./parse/nodes";
import { endingOf, isTemplateSigil, placedInSigil, placeInFile } from "./sigil";
import { noteFor } from "./verify/causes";
import { sigilJudge } from "./verify/compare";
import { Outline, WHOLE, parseWhole } from "./verify/outline";
import { type Outcome, Unexplained, runPasses } from "./verify/passes";
import { splitAtGaps } from "./whitespace";

/** A template as it was given, and the way from an offset in it to a place in its file. */
interface Given {
  readonly text: string;
  readonly options: HeexOptions;
  readonly inFile?: (offset: number) => [file: SourceText, offset: number] | null;
}

/**
 * For messages about the pieces of a template. It lays out all of it first, which throws any syntax
 * error at its right offset, even one in a piece that is left as written.
 */
function readForMessages({ text, options, inFile }: Given) {
  const template = parseWhole(text, options);
  layOut(template, options, "", null);
  const outline = new Outline(template);
  const placeOf = (index: number): [file: SourceText, offset: number] => {
    const span = index === WHOLE ? { start: 0, end: text.length } : outline.entries[index];
    const offset = span.start + splitAtGaps(outline.written(span))[0].length;
    return inFile?.(offset) ?? [template.source, offset];
  };
  return { outline, placeOf };
}

/** Bad code in content that is kept comes to light once a later pass lays that content out. */
function requireValidCode({ source, entries }: Outline, options: HeexOptions): void {
  for (const { kind, node } of entries) {
    const code =
      kind === "expression" ? node.code : kind === "attribute" && node.name !== "" && node.value;
    if (code && !isQuoted(code)) withParsed({ source, options }, code, () => "");
  }
}

function settled(given: Given, passes: () => Outcome): Settled {
  let outcome: Outcome;
  try {
    outcome = passes();
  } catch (error) {
    if (!(error instanceof ElixirSyntaxError || error instanceof Unexplained)) throw error;
    const { outline, placeOf } = readForMessages(given);
    if (error instanceof ElixirSyntaxError) requireValidCode(outline, given.options);
    const { index, harm } = error instanceof Unexplained ? error : Unexplained.unreadable(WHOLE);
    const [file, offset] = placeOf(index);
    throw bugAt(harm, file.text, offset);
  }
  if (outcome.left.length === 0) return { text: outcome.text, left: [] };
  const { outline, placeOf } = readForMessages(given);
  const left = outcome.left.map((fault) => {
    const [file, offset] = placeOf(fault.index);
    const { line, column } = file.pointAt(offset);
    return { line, column, message: noteFor(outline, fault) };
  });
  return { text: outcome.text, left };
}

const innerOptions = new WeakMap<HeexOptions, { file: HeexOptions; sigil: HeexOptions }>();

/** All the files of a folder share these objects, and so the code that was laid out with them. */
function optionsFor(kind: "file" | "sigil", given: HeexOptions): HeexOptions {
  let both = innerOptions.get(given);
  if (!both) {
    const file = { ...given, formatSigil: sigilFormatter(given) };
    innerOptions.set(given, (both = { file, sigil: { ...given, formatSigil: undefined } }));
  }
  return both[kind];
}

/** For a `.heex` file. Throws `ElixirSyntaxError` or `UserError`. */
export function settleTemplate(text: string, given: HeexOptions): Settled {
  const options = optionsFor("file", given);
  return settled({ text, options }, () => runPasses(withUnixLineEnds(text), options, "\n"));
}

export interface TemplateSettler extends SigilSettler {
  /** Whether the content of a `~H` heredoc is formatted, and needs no note. False says nothing. */
  isSettledHeredoc(content: string): boolean;
}

/** For the `~H` sigils of an Elixir file, which come to it again in each pass over that file. */
export function sigilSettler(given: HeexOptions): TemplateSettler {
  const options = optionsFor("sigil", given);
  const outcomes = new Map<string, Map<string, Outcome>>([
    ["", new Map()],
    ["\n", new Map()],
  ]);
  const outcomeOf = (content: string, ending: string): Outcome => {
    const known = outcomes.get(ending) as Map<string, Outcome>;
    const outcome = known.get(content) ?? runPasses(content, options, ending);
    known.set(content, outcome).set(outcome.text, outcome);
    return outcome;
  };
  return {
    settle(sigil, text) {
      if (!isTemplateSigil(sigil, options)) return undefined;
      const inFile: Given["inFile"] = (offset) => placeInFile(sigil, text, offset);
      return placedInSigil(sigil, text, () =>
        settled({ text, options, inFile }, () => outcomeOf(text, endingOf(sigil))),
      );
    },
    isSettledHeredoc(content) {
      try {
        const { text, left } = outcomeOf(content, "\n");
        return text === content && left.length === 0;
      } catch (error) {
        // `settle` meets it again, and knows its place in the file.
        if (error instanceof ElixirSyntaxError || error instanceof Unexplained) return false;
        throw error;
      }
    },
    judge: sigilJudge(options, (before, after) =>
      [...outcomes.values()].some((known) => known.get(before)?.text === after),
    ),
  };
}
