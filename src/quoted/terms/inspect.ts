/** A term as Elixir's `inspect` lays it out, with no limit on its size. */
import { type Doc, concat, group, join, nest, nothingOrLine, spaceOrLine } from "../../algebra/doc";
import { spaceOrLineIfFull, text } from "../../algebra/doc";
import { type Split, fold } from "../walking/fold";
import { atomSpelling, classifyName } from "../spelling/names";
import { escapeText, floatToken, isPrintableList } from "../spelling/literals";
import type { Term } from "./term";

/** `simple` if it can never break. A list of such fills its lines. */
interface Shown {
  readonly doc: Doc;
  readonly simple: boolean;
}

const SOFT_COMMA = concat(",", spaceOrLineIfFull);
const HARD_COMMA = concat(",", spaceOrLine);
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\0-\x06\x0e-\x1a\x1c-\x1f\x80-\x9f\ufffe\uffff]/;

const inQuotes = (value: string): string => `"${escapeText(value).replaceAll('"', '\\"')}"`;
const leaf = (written: string): Split<Term, Shown> => [
  [],
  () => ({ doc: text(written), simple: true }),
];

function nameText(name: string): string {
  return atomSpelling(name) === name && name !== "" ? name : inQuotes(name);
}

function atomText(name: string): string {
  if (name === "nil" || name === "true" || name === "false") return name;
  if (classifyName(name) !== "module") return `:${nameText(name)}`;
  return name.replace(/^Elixir\.(?!Elixir(?:\.|$))/, "");
}

function filled(open: string, docs: readonly Doc[], close: string): Shown {
  if (docs.length === 0) return { doc: open + close, simple: true };
  return { doc: group(concat(open, nest(join(docs, SOFT_COMMA), 1), close)), simple: false };
}

function stacked(docs: readonly Doc[]): Shown {
  const contents = nest(concat("[", nothingOrLine, join(docs, HARD_COMMA)), 2);
  return { doc: group(concat(contents, nothingOrLine, "]")), simple: false };
}

const docsOf = (parts: readonly Shown[]): Doc[] => parts.map(({ doc }) => doc);

function splitBytes(bytes: readonly number[]): Split<Term, Shown> {
  return [[], () => filled("<<", bytes.map(String), ">>")];
}

function keywordEntry(item: Term): [key: string, value: Term] | null {
  const [key, value, extra] = (item as { tuple?: readonly Term[] }).tuple ?? [];
  const name = (key as { atom?: string } | undefined)?.atom;
  if (name === undefined || value === undefined || extra !== undefined) return null;
  return name.startsWith("Elixir.") ? null : [name, value];
}

function splitList(items: readonly Term[]): Split<Term, Shown> {
  if (items.length === 0) return leaf("[]");
  if (isPrintableList(items)) {
    return leaf(`~c${inQuotes(items.map((code) => String.fromCharCode(code)).join(""))}`);
  }
  const entries = items.map(keywordEntry);
  if (entries.every((entry) => entry !== null)) {
    const withKey = ({ doc }: Shown, index: number): Doc =>
      concat(text(`${nameText(entries[index][0])}: `), doc);
    return [entries.map(([, value]) => value), (values) => stacked(values.map(withKey))];
  }
  return [
    items,
    (parts) =>
      parts.every(({ simple }) => simple)
        ? filled("[", docsOf(parts), "]")
        : stacked(docsOf(parts)),
  ];
}

function split(term: Term): Split<Term, Shown> {
  if (typeof term === "number") return leaf(String(term));
  if (typeof term === "string") {
    return UNPRINTABLE.test(term) ? splitBytes([...Buffer.from(term)]) : leaf(inQuotes(term));
  }
  if ("atom" in term) return leaf(atomText(term.atom));
  if ("integer" in term) return leaf(term.integer);
  if ("float" in term) return leaf(floatToken(term.float));
  if ("bytes" in term) return splitBytes(term.bytes);
  if ("tuple" in term) return [term.tuple, (parts) => filled("{", docsOf(parts), "}")];
  return splitList(term);
}

export function inspect(term: Term): Doc {
  return group(fold(term, split).doc);
}
