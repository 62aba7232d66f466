/** Trees to and from Elixir terms written as JSON. Neither direction normalizes. */
import { isBareAtom } from "../classify";
import { type NodeArgs, node } from "../building/construct";
import { type Split, fold } from "../walking/fold";
import { type Meta, metaFromEntries } from "../meta";
import { type Quoted, isBareList, isNode } from "../node";
import { Atom, Bytes, Float, Pair } from "../values";

export type Term =
  | number
  | string
  | readonly Term[]
  | { readonly atom: string }
  | { readonly integer: string }
  | { readonly float: number }
  | { readonly bytes: readonly number[] }
  | { readonly tuple: readonly Term[] };

/** The keys whose values are keyword lists of their own. */
const POSITION_KEYS = new Set("end_of_expression assoc parens do end closing last".split(" "));
const SURROUNDING_KEYS = ["end_of_expression", "parens", "assoc"];
const CONSTANTS = new Map([
  ["nil", null],
  ["true", true],
  ["false", false],
]);

const isList = (term: Term): term is readonly Term[] => Array.isArray(term);
const atomName = (term: Term): string | undefined => (term as { atom?: string })?.atom;
const tupleItems = (term: Term): readonly Term[] | undefined => (term as { tuple?: Term[] })?.tuple;

function isQuoted(value: object): value is Extract<Quoted, object> {
  return (
    [Atom, Float, Bytes, Pair].some((type) => value instanceof type) || isNode(value as Quoted)
  );
}

function metaValueToTerm(value: unknown): Term {
  if (value === null || typeof value === "boolean") return { atom: String(value ?? "nil") };
  if (typeof value === "number" && !Number.isInteger(value)) return { float: value };
  if (typeof value !== "object" || isQuoted(value)) return toTerm(value as Quoted);
  if (Array.isArray(value)) return value.map(metaValueToTerm);
  return "tuple" in value ? (value as Term) : metaToTerm(value as Meta);
}

function metaToTerm({ shadowed, ...meta }: Meta): Term[] {
  const entries = Object.entries(meta)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]): Term => {
      const term = key === "format" ? { atom: String(value) } : metaValueToTerm(value);
      return { tuple: [{ atom: key }, term] };
    });
  if (!shadowed) return entries;
  // Elixir lists these with the other keys that come from what surrounds the node.
  const outer = Object.keys(meta).findLastIndex((key) => SURROUNDING_KEYS.includes(key));
  return entries.toSpliced(outer < 0 ? entries.length : outer + 1, 0, ...metaToTerm(shadowed));
}

function literalToTerm(value: Atom | Float | Bytes | string | number | bigint): Term {
  if (value instanceof Atom) return { atom: value.name };
  if (value instanceof Float) return { float: value.value };
  if (value instanceof Bytes) return { bytes: value.bytes };
  if (typeof value !== "bigint") return value;
  return Number.isSafeInteger(Number(value)) ? Number(value) : { integer: String(value) };
}

export function toTerm(quoted: Quoted): Term {
  return fold<Quoted, Term>(quoted, (item) => {
    if (isBareList(item)) return [item, (parts) => parts];
    if (item instanceof Pair) return [[item.left, item.right], (tuple) => ({ tuple })];
    if (!isNode(item)) return [[], () => literalToTerm(item)];
    const form = typeof item.form === "string" ? new Atom(item.form) : item.form;
    return [
      [form, item.args ?? new Atom("nil")],
      ([head, args]) => ({ tuple: [head, metaToTerm(item.meta), args] }),
    ];
  });
}

function metaValueFromTerm(key: string, term: Term): unknown {
  const name = atomName(term);
  if (name !== undefined && CONSTANTS.has(name)) return CONSTANTS.get(name);
  if (key === "format" && name !== undefined) return name;
  if (POSITION_KEYS.has(key) && isKeywordList(term)) return metaFromTerm(term);
  if (isList(term)) return term.map((item) => metaValueFromTerm("", item));
  // A tuple here is the compiler's data, not code, so it stays a term.
  return tupleItems(term) ? term : fromTerm(term);
}

function metaFromTerm(entries: readonly Term[]): Meta {
  return metaFromEntries(
    entries.map((entry) => {
      const [key, value] = tupleItems(entry) as readonly Term[];
      const name = atomName(key) as string;
      return [name, metaValueFromTerm(name, value)];
    }),
  );
}

function isKeywordList(term: Term): term is readonly Term[] {
  const isEntry = (entry: Term): boolean => {
    const items = tupleItems(entry);
    return items?.length === 2 && atomName(items[0]) !== undefined;
  };
  return isList(term) && term.every(isEntry);
}

function isNodeTuple(items: readonly Term[]): boolean {
  if (items.length !== 3 || !isKeywordList(items[1])) return false;
  const [form, , args] = items;
  if (atomName(form) !== undefined) return isList(args) || atomName(args) !== undefined;
  return typeof form !== "string" && isList(args);
}

/** A term, and whether it lies inside a tuple that is data rather than code. */
type Item = readonly [term: Term, isData: boolean];

function splitTuple(items: readonly Term[], isData: boolean): Split<Item, Quoted> {
  const each = (terms: readonly Term[], asData: boolean): Item[] =>
    terms.map((term) => [term, asData]);
  if (items.length === 2) return [each(items, isData), ([left, right]) => new Pair(left, right)];
  if (isData || !isNodeTuple(items)) return [each(items, true), (parts) => node("{}", {}, parts)];
  const meta = metaFromTerm(items[1] as readonly Term[]);
  return [
    each([items[0], items[2]], false),
    ([form, args]) =>
      node(
        form instanceof Atom ? form.name : form,
        meta,
        isBareAtom(args, "nil") ? null : (args as NodeArgs),
      ),
  ];
}

function splitTerm([term, isData]: Item): Split<Item, Quoted> {
  if (isList(term)) return [term.map((item) => [item, isData]), (parts) => parts];
  if (typeof term === "string" || Number.isInteger(term)) return [[], () => term as Quoted];
  if (typeof term === "object" && term !== null) {
    if ("tuple" in term) return splitTuple(term.tuple, isData);
    if ("atom" in term) return [[], () => new Atom(term.atom)];
    if ("integer" in term) return [[], () => BigInt(term.integer)];
    if ("float" in term) return [[], () => new Float(term.float)];
    if ("bytes" in term) return [[], () => new Bytes(term.bytes)];
  }
  throw new TypeError(`This is not a term: ${JSON.stringify(term)?.slice(0, 80)}`);
}

/** A tuple that is not quoted code, such as `{1, 2, 3}`, becomes the code that builds it. */
export function fromTerm(term: Term): Quoted {
  return fold<Item, Quoted>([term, false], splitTerm);
}
