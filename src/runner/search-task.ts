/** What `search` does to one file, on whichever thread. */
import { parserFor } from "../parser/parse-in-part";
import type { FileFinding } from "../problems/finding";
import type { Problem } from "../problems/problem";
import { ProjectFacts } from "../project/facts";
import type { Node, Quoted } from "../quoted/node";
import { outerEnd, outerStart } from "../quoted/positions/extent";
import { Atom } from "../quoted/values";
import { Code } from "../rewrite/code";
import type { Match } from "../rewrite/patterns/find";
import { search } from "../rewrite/patterns/search";
import { type Query, compileQuery } from "./codemods/plan";
import type { FileTask } from "./tasks";

export interface SearchInput extends Query {
  /** All the files of the run. */
  readonly paths: readonly string[];
}

export interface SearchResult {
  readonly matches: readonly FileFinding[];
  /** The places where exfmt cannot tell whether there is a match. */
  readonly doubts: readonly Problem[];
  /** Each name in the pattern that is an alias here, with the module that it stands for. */
  readonly aliases: readonly (readonly [name: string, module: string])[];
}

const NOTHING: SearchResult = { matches: [], doubts: [], aliases: [] };

function doubtAt({ path, source }: Code, { start }: Node, message: string): Problem {
  return { path, place: source.rangeOf(start, start).start, message };
}

function findingOf(code: Code, { nodes, holes }: Match): FileFinding {
  const [first] = nodes;
  const [from, to] =
    nodes.length === 1 ? [first.start, first.end] : [outerStart(nodes), outerEnd(nodes)];
  const { start, end } = code.source.rangeOf(from, to);
  // A hole has no text where it matched nothing, or an argument of a capture.
  const textOf = (value: Quoted): string => {
    if (value instanceof Atom) return value.name;
    return code.partOf(value) ? code.textOf(value) : "";
  };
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

/**
 * Whether a match could depend on code that lacks its words: by a `do`, several statements, a key or a
 * function's name that is a hole, or a hole used twice.
 */
function looksBeyondWords({ pattern, inside = [], notInside = [] }: Query): boolean {
  return [pattern, ...inside, ...notInside].some((text) =>
    /\bdo\b|[;\n]|\$\w+:|\.\$|(\$[a-z]\w*)\b.*\1\b/is.test(text.trim()),
  );
}

export function prepare(input: SearchInput): FileTask<SearchResult> {
  const { pattern, surroundings } = compileQuery(input);
  const facts = new ProjectFacts(input.paths);
  const tests = pattern.words.map((word) => new RegExp(`\\b${word.replace("?", "\\?")}(?!\\w)`));
  const isRelevant = (text: string): boolean => tests.every((test) => test.test(text));
  const isPartial = pattern.words.length > 0 && !looksBeyondWords(input);
  // A module's own `apply/3` changes what a call of that name means.
  const parse = isPartial ? parserFor(...pattern.words, "apply") : undefined;
  const task: FileTask<SearchResult> = ({ text }, file) => {
    if (!isRelevant(text)) return NOTHING;
    const code = new Code(text, { ...facts.settingsFor(file), isRelevant, parse });
    const { matches, doubts: unsure, aliases } = search(code, pattern, surroundings);
    const doubts = [
      ...unsure.map(({ node, reason }) => doubtAt(code, node, `this may match, but ${reason}`)),
      ...code.unreadable.map(({ node, error }) =>
        doubtAt(code, node, `this template cannot be read: ${error.message}`),
      ),
    ];
    return {
      matches: matches.map((match) => findingOf(code, match)),
      doubts,
      aliases: [...aliases],
    };
  };
  return Object.assign(task, { read: facts.readFile });
}
