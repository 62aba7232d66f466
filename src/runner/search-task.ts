/** What `search` does to one file, on whichever thread. */
import { outerEnd, outerStart } from "../quoted/positions/extent";
import type { Node, Quoted } from "../quoted/node";
import type { Problem } from "../problems/problem";
import { Code } from "../rewrite/code";
import { type Match, findWithDoubts } from "../rewrite/patterns/find";
import { compilePattern } from "../rewrite/patterns/pattern";
import type { FileTask } from "./tasks";
import { ProjectFacts } from "../project/facts";
import { type FileFinding } from "../problems/finding";

export interface SearchInput {
  readonly pattern: string;
  /** All the files of the run. */
  readonly paths: readonly string[];
}

export interface SearchResult {
  readonly matches: readonly FileFinding[];
  /** The places where exfmt cannot tell whether there is a match. */
  readonly doubts: readonly Problem[];
}

const NOTHING: SearchResult = { matches: [], doubts: [] };

function doubtAt({ path, source }: Code, { start }: Node, message: string): Problem {
  return { path, place: source.rangeOf(start, start).start, message };
}

function findingOf(code: Code, { nodes, holes }: Match): FileFinding {
  const [first] = nodes;
  const [from, to] =
    nodes.length === 1 ? [first.start, first.end] : [outerStart(nodes), outerEnd(nodes)];
  const { start, end } = code.source.rangeOf(from, to);
  // A hole has no text where it matched nothing, or an argument of a capture.
  const textOf = (value: Quoted): string => (code.partOf(value) ? code.textOf(value) : "");
  return {
    path: code.path,
    line: start.line,
    column: start.column,
    endLine: end.line,
    endColumn: end.column,
    text: code.text.slice(from, to),
    holes: Object.fromEntries(Object.entries(holes).map(([name, value]) => [name, textOf(value)])),
  };
}

export function prepare(input: SearchInput): FileTask<SearchResult> {
  const pattern = compilePattern(input.pattern);
  const facts = new ProjectFacts(input.paths);
  const tests = pattern.words.map((word) => new RegExp(`\\b${word.replace("?", "\\?")}(?!\\w)`));
  const isRelevant = (text: string): boolean => tests.every((test) => test.test(text));
  return ({ text }, file) => {
    if (!isRelevant(text)) return NOTHING;
    const code = new Code(text, { ...facts.settingsFor(file), isRelevant });
    const { matches, doubts: unsure } = findWithDoubts(code, pattern);
    const doubts = [
      ...unsure.map(({ node, reason }) => doubtAt(code, node, `this may match, but ${reason}`)),
      ...code.unreadable.map(({ node, error }) =>
        doubtAt(code, node, `this template cannot be read: ${error.message}`),
      ),
    ];
    return { matches: matches.map((match) => findingOf(code, match)), doubts };
  };
}
