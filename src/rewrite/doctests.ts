/**
 * The `iex>` examples in a file's docs, as trees at their real offsets. All that is not code is
 * overwritten with as many spaces, so one example is one block, and its aliases carry through it.
 */
import { type Quoted, is, isNode } from "../quoted/node";
import { ElixirSyntaxError } from "../tokenizer/error";
import { type ParsedSource, type SourceOptions, parseSource } from "../parser/parse";
import type { Code } from "./code";
import { FILE_SCOPE, type Scope } from "../names/scope";
import { type Doctest, type Part, makePart, nodesOf, sigilContent } from "./parts";

/** Text that stands at `start` in the file, or stands for as much text there. */
interface Piece {
  readonly start: number;
  readonly text: string;
}

const DOCS = new Set(["doc", "moduledoc", "typedoc"]);
/** An example runs in a test's module, so it has nothing of the module that it documents. */
const EXAMPLE_SCOPE: Scope = { ...FILE_SCOPE, hiddenBy: "the test that runs this doctest" };

const prompt = (word: string): string => String.raw`[ \t]*${word}(?:\(.*?\))?>`;
const PROMPTS = new RegExp(`^${prompt(String.raw`(?:iex|\.\.\.)`)}`, "gm");
/** From a prompt to a blank line or a fence. */
const EXAMPLES = new RegExp(`^${prompt("iex")}.*(?:\\r?\\n(?![ \\t]*(?:$|\`\`\`|~~~)).*)*`, "gm");
/** The lines of an expression, and those of the result that is expected of it. */
const STEPS = new RegExp(
  String.raw`((?:${PROMPTS.source}.*\r?\n?)+)((?:(?!${prompt("iex")}).+\r?\n?)*)`,
  "gm",
);

const MODULE = String.raw`[A-Z]\w*(?:\.[A-Z]\w*)*`;
/** A result that ExUnit compares as text: an exception, or what `inspect` gives. */
const PRINTED = new RegExp(String.raw`^\s*(?:\*\* \(|#${MODULE}<)`);
/** The names that Elixir itself puts in such text. The rest may have been written by hand. */
const PRINTED_NAMES = new RegExp(
  [
    String.raw`(?<=^\s*\*\* \()${MODULE}(?=\))`,
    String.raw`(?<=#)${MODULE}(?=<)`,
    String.raw`(?<=%)${MODULE}(?=\{\s*\w+[?!]?:)`,
    String.raw`(?<=no function clause matching in) ${MODULE}\.\w+[?!]?/\d+`,
  ].join("|"),
  "g",
);

const ESCAPED: Readonly<Record<string, string>> = { n: "\n", s: " ", t: " ", "\n": "", "\r\n": "" };

const blank = (text: string): string => text.replace(/[^\r\n]/g, " ");

/** Resolves escapes, and makes up the length with spaces where they split no token. */
function unescaped(text: string): string {
  return text.replace(/(?:"|\\\r\n|\\[^])+/g, (run, offset: number) => {
    const value = run.replace(/\\(\r\n|[^])/g, (_, char: string) => ESCAPED[char] ?? char);
    const isAttached = /(?:~[a-zA-Z]+|[?:])$/.test(text.slice(Math.max(offset - 20, 0), offset));
    return isAttached ? value.padEnd(run.length) : value.padStart(run.length);
  });
}

/** What a doc says. An interpolation becomes a variable, of which nothing is known. */
function contentOf(text: string, doc: Quoted): Piece | null {
  const isSigil = is(doc, "sigil") && (doc.form === "sigil_S" || doc.form === "sigil_s");
  if (!isSigil && !is(doc, "string") && !is(doc, "interpolatedString")) return null;
  const { start, end } = isSigil
    ? sigilContent(doc)
    : { start: doc.start + doc.spelling.length, end: doc.end - doc.spelling.length };
  let content = text.slice(start, end);
  if (!content.includes("iex")) return null;
  if (doc.form === "sigil_S") return { start, text: content };
  const pieces: readonly Quoted[] = isSigil ? doc.args[0].args : doc.args;
  for (const hole of pieces.filter(isNode)) {
    const [from, to] = [hole.start - start, hole.end - start];
    content = content.slice(0, from) + "_".repeat(to - from) + content.slice(to);
  }
  return { start, text: unescaped(content) };
}

function parsed(text: string, options?: SourceOptions): ParsedSource | null {
  try {
    return parseSource(text, options);
  } catch (error) {
    if (error instanceof ElixirSyntaxError) return null;
    throw error;
  }
}

function partsAt(code: Code, { start, text }: Piece, doctest: Doctest): Part[] {
  const from = { offset: start, line: code.source.lineAt(start) };
  const source = parsed(code.text.slice(0, start) + text, { from });
  const scope = doctest.isPrinted ? FILE_SCOPE : EXAMPLE_SCOPE;
  return source ? [{ ...makePart("doctest", source, scope, 0, []), doctest }] : [];
}

function exampleParts(code: Code, { start, text }: Piece, module: string | null): Part[] {
  const names: Piece[] = [];
  const masked = text.replace(STEPS, (_, lines: string, result: string, offset: number) => {
    const isPrinted = PRINTED.test(result);
    // After a space comes a function, which is read as its capture.
    for (const { index, 0: name } of isPrinted ? result.matchAll(PRINTED_NAMES) : [])
      names.push({ start: start + offset + lines.length + index, text: name.replace(" ", "&") });
    return lines.replace(PROMPTS, blank) + (isPrinted || !parsed(result) ? blank(result) : result);
  });
  const parts = partsAt(code, { start, text: masked }, { module, isPrinted: false });
  if (parts.length === 0) return [];
  return [...parts, ...names.flatMap((name) => partsAt(code, name, { module, isPrinted: true }))];
}

/** A part for each example that parses, and one for each name in a result that is printed text. */
export function doctestParts(code: Code, main: Part): Part[] {
  if (!code.text.includes("iex")) return [];
  return nodesOf(main).flatMap((node) => {
    const named = is(node, "attribute") ? node.args[0] : null;
    const doc = is(named, "call") && DOCS.has(named.form) && contentOf(code.text, named.args[0]);
    if (!doc) return [];
    const { module } = main.sites.of(node).scope;
    return [...doc.text.matchAll(EXAMPLES)]
      .filter(([text]) => code.settings.isRelevant?.(text) ?? true)
      .flatMap(({ index, 0: text }) =>
        exampleParts(code, { start: doc.start + index, text }, module),
      );
  });
}
