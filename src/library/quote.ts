/**
 * Trees from Elixir text with values spliced in.
 *
 *     quote`Enum.take(${list}, ${3})`
 *
 * Each `${}` is parsed as a name of our own, so it can stand wherever a name can.
 */
import { node, update } from "../quoted/building/construct";
import { detach } from "../quoted/building/detach";
import { unwrap } from "../quoted/equal";
import { type Value, toQuoted } from "../quoted/building/input";
import { type Node, type Quoted, is, isBareList, isNode } from "../quoted/node";
import { rebuild } from "../quoted/walking/rebuild";
import { Atom, Pair } from "../quoted/values";
import { parseSource } from "../parser/parse";

/** Several values for one `${}`; see `splice`. */
export class Splice {
  constructor(readonly items: readonly Quoted[]) {}
}

/** Puts any number of arguments, elements, entries, statements or clauses in one `${}` of `quote`. */
export function splice(items: readonly Value[]): Splice {
  return new Splice(items.map(toQuoted));
}

const HOLE = /^exfmt_hole_(\d+)_$/;
const LIST_LIKE_KINDS = new Set(
  "call remoteCall anonymousCall nestedCall multiAlias tuple map bitstring block guard".split(" "),
);

const templates = new WeakMap<TemplateStringsArray, Quoted>();

function holeOf(name: unknown): number {
  return typeof name === "string" ? Number(HOLE.exec(name)?.[1] ?? -1) : -1;
}

function parseTemplate(strings: TemplateStringsArray): Quoted {
  // The raw text, so that a backslash is Elixir's, except where JavaScript needs one.
  const pieces = strings.raw.map((piece) =>
    piece.replace(/\\(\$\{|[^])/g, (escape, rest) =>
      rest === "`" || rest === "${" ? rest : escape,
    ),
  );
  const text = pieces.reduce((before, piece, index) => `${before}exfmt_hole_${index - 1}_${piece}`);
  return detach(parseSource(text).quoted);
}

function nameFrom(value: Quoted | Splice): string {
  const name = value instanceof Splice ? value : unwrap(value);
  if (typeof name === "string") return name;
  if (name instanceof Atom) return name.name;
  if (is(name as Quoted, "variable")) return (name as Node).form as string;
  throw new TypeError("A name in a template must be a string, an atom or a variable.");
}

/** Fills in one use of a template. */
class Filler {
  private readonly unused: Set<number>;
  private readonly hasSplices: boolean;

  constructor(private readonly values: readonly (Quoted | Splice)[]) {
    this.unused = new Set(values.keys());
    this.hasSplices = values.some((value) => value instanceof Splice);
  }

  fill(template: Quoted): Quoted {
    const result = this.body(rebuild(template, null, (item) => this.leave(item)));
    const [index] = this.unused;
    if (index === undefined) return result;
    throw new TypeError(
      this.values[index] instanceof Splice
        ? `Value ${index + 1} of the template is a splice, in a place for just one expression.`
        : `Value ${index + 1} of the template is inside a string, a comment or a longer name.`,
    );
  }

  private take(index: number): Quoted | Splice {
    this.unused.delete(index);
    return this.values[index];
  }

  /** A splice's hole stays until its parent comes to it. */
  private isSplice(item: Quoted): boolean {
    return is(item, "variable") && this.values[holeOf(item.form)] instanceof Splice;
  }

  private spread(items: readonly Quoted[]): Quoted[] {
    return items.flatMap((item) =>
      this.isSplice(item) ? (this.take(holeOf((item as Node).form)) as Splice).items : [item],
    );
  }

  private body(item: Quoted): Quoted {
    if (!this.isSplice(item)) return item;
    const items = this.spread([item]);
    if (is(items[0], "clause")) return items;
    return items.length === 1 ? items[0] : node("__block__", {}, items);
  }

  private withSections(call: Node, args: readonly Quoted[]): Node {
    const sections = (args.at(-1) as readonly Pair[]).map(
      ({ left, right }) => new Pair(left, this.body(right)),
    );
    return update(call, { args: [...args.slice(0, -1), sections] });
  }

  private withSplices(item: Node): Node {
    if (!isBareList(item.args) || !this.hasSplices) return item;
    const [first, second] = item.args;
    if (item.kind === "clause") return update(item, { args: [first, this.body(second)] });
    if (item.kind === "tuple" && first instanceof Pair && item.form === "__block__") {
      const elements = [first.left, first.right];
      if (!elements.some((element) => this.isSplice(element))) return item;
      return update(item, { form: "{}", args: this.spread(elements) });
    }
    // The patterns before a clause's `when` are that operator's arguments.
    if (!LIST_LIKE_KINDS.has(item.kind) && item.form !== "when") return item;
    const args = this.spread(item.args);
    return item.meta.do ? this.withSections(item, args) : update(item, { args });
  }

  private leave(item: Quoted): Quoted {
    if (item instanceof Atom) {
      const index = holeOf(item.name);
      return index < 0 ? item : new Atom(nameFrom(this.take(index)));
    }
    if (isBareList(item))
      return item.some((each) => this.isSplice(each)) ? this.spread(item) : item;
    if (!isNode(item) || this.isSplice(item)) return item;
    const index = holeOf(item.form);
    if (index < 0) return this.withSplices(item);
    if (item.kind === "variable") return this.take(index) as Quoted;
    return this.withSplices(update(item, { form: nameFrom(this.take(index)) }));
  }
}

/**
 * The tree of the template's text. Spliced nodes stay the same objects; the template's own have no
 * range and no line. Throws `ElixirSyntaxError` if the text is not Elixir.
 */
export function quote(strings: TemplateStringsArray, ...values: (Value | Splice)[]): Quoted {
  let template = templates.get(strings);
  if (template === undefined) templates.set(strings, (template = parseTemplate(strings)));
  const given = values.map((value) => (value instanceof Splice ? value : toQuoted(value)));
  return new Filler(given).fill(template);
}
