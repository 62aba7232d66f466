/**
 * The code in docs, as trees at their real offsets: `iex>` examples, and the references that ExDoc
 * links. All that is not code is overwritten with as many spaces, so one example is one block, and
 * its aliases carry through it.
 */
import { isMarkdown } from "../languages/index";
import { type Quoted, is, isNode } from "../quoted/node";
import { ElixirSyntaxError } from "../tokenizer/error";
import { type ParsedSource, parseSource } from "../parser/parse";
import type { Code } from "./code";
import { type Scope, fileScope, withUnread } from "../names/scope";
import {
  type Doctest,
  type Part,
  type Piece,
  makePart,
  nodesOf,
  pieceParser,
  sigilContent,
} from "./parts";

/** A piece of code, with what it needs to become a part. */
interface Snippet extends Piece {
  readonly doctest: Doctest;
  readonly scope: Scope;
}

/** The `Doctest` of a reference such as `` `Shop.Cart.total/1` ``, to which no alias applies. */
interface Reference extends Doctest {
  readonly isReference: true;
}

export const isReference = (doctest: Doctest | undefined): boolean =>
  doctest !== undefined && "isReference" in doctest;

export const DOCS: ReadonlySet<string> = new Set(["doc", "moduledoc", "typedoc"]);

const MAY_HAVE_CODE = /iex|`/;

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

/** Each match starts one character before the name, which has room for the `&` of a capture. */
const REFERENCES = new RegExp(
  [
    String.raw`(?:(?<=\x60c):|\x60)(?:${MODULE}\.)?[a-z_]\w*[?!]?/\d+(?=\x60)`,
    String.raw`(?:(?<=\x60m):|\x60)${MODULE}(?=\x60|#[\w-]+\x60)`,
    String.raw`(?<=\x60t):${MODULE}(?=\.\w+[?!]?/\d+\x60)`,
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
  if (!MAY_HAVE_CODE.test(content)) return null;
  if (doc.form === "sigil_S") return { start, text: content };
  const pieces: readonly Quoted[] = isSigil ? doc.args[0].args : doc.args;
  for (const hole of pieces.filter(isNode)) {
    const [from, to] = [hole.start - start, hole.end - start];
    content = content.slice(0, from) + "_".repeat(to - from) + content.slice(to);
  }
  return { start, text: unescaped(content) };
}

function parsed(parse: () => ParsedSource): ParsedSource | null {
  try {
    return parse();
  } catch (error) {
    if (error instanceof ElixirSyntaxError) return null;
    throw error;
  }
}

/** The parts of snippets that are in order and apart. One that does not parse has none. */
function partsOf(code: Code, snippets: readonly Snippet[]): Part[] {
  const parse = pieceParser(code.source, snippets);
  return snippets.flatMap(({ doctest, scope, ...piece }) => {
    const source = parsed(() => parse(piece));
    return source ? [{ ...makePart("doctest", source, scope, 0, []), doctest }] : [];
  });
}

/** An example's code, and the names in those of its results that are printed text. */
function readExample({ start, text }: Piece): { code: Piece; names: Piece[] } {
  const names: Piece[] = [];
  const masked = text.replace(STEPS, (_, lines: string, result: string, offset: number) => {
    const isPrinted = PRINTED.test(result);
    // After a space comes a function, which is read as its capture.
    for (const { index, 0: name } of isPrinted ? result.matchAll(PRINTED_NAMES) : [])
      names.push({ start: start + offset + lines.length + index, text: name.replace(" ", "&") });
    return (
      lines.replace(PROMPTS, blank) +
      (isPrinted || !parsed(() => parseSource(result)) ? blank(result) : result)
    );
  });
  return { code: { start, text: masked }, names };
}

/** Each doc of the file, with the scope that it stands in. A Markdown file is one doc. */
function docsOf(code: Code, main: Part): (Piece & { scope: Scope })[] {
  if (isMarkdown(code.path)) return [{ start: 0, text: code.text, scope: fileScope(code.project) }];
  return nodesOf(main).flatMap((node) => {
    const named = is(node, "attribute") ? node.args[0] : null;
    const doc = is(named, "call") && DOCS.has(named.form) && contentOf(code.text, named.args[0]);
    return doc && isRelevant(code, doc.text) ? [{ ...doc, scope: main.sites.of(node).scope }] : [];
  });
}

const isRelevant = ({ settings }: Code, text: string): boolean =>
  settings.isRelevant?.(text) ?? true;

/** An example runs in a test's module, so it has nothing of the module that it documents. */
function exampleScope({ project }: Code, module: string | null): Scope {
  const tested = module === null ? null : project.doctestScope(module);
  return tested ?? withUnread(fileScope(project), "the test that runs this doctest");
}

/** A part for each example that parses, each name in a result that is printed text, and each reference. */
export function doctestParts(code: Code, main: Part): Part[] {
  if (!MAY_HAVE_CODE.test(code.text)) return [];
  const outside = fileScope(code.project);
  const [examples, names, references]: Snippet[][] = [[], [], []];
  for (const { start, text, scope } of docsOf(code, main)) {
    const { module, defines } = scope;
    const prose = text.replace(EXAMPLES, (example, offset: number) => {
      if (!isRelevant(code, example)) return blank(example);
      const read = readExample({ start: start + offset, text: example });
      const doctest = { module, isPrinted: false };
      examples.push({ ...read.code, doctest, scope: exampleScope(code, module) });
      for (const name of read.names)
        names.push({ ...name, doctest: { module, isPrinted: true }, scope: outside });
      return blank(example);
    });
    for (const { index, 0: match } of prose.matchAll(REFERENCES)) {
      if (!isRelevant(code, match)) continue;
      const doctest: Reference = { module, isPrinted: true, isReference: true };
      const written = (match.includes("/") ? "&" : " ") + match.slice(1);
      references.push({
        start: start + index,
        text: written,
        doctest,
        scope: { ...outside, module, defines },
      });
    }
  }
  return [examples, names, references].flatMap((snippets) => partsOf(code, snippets));
}
