/** A script's value together with where it was written, so that a mistake in it gets its line. */
import { type Quoted, isNode } from "../../quoted/node";
import { Pair } from "../../quoted/values";
import { type Location, UserError, placeIn } from "../../problems/problem";
import { Dictionary, type List, ScriptError, Tuple, type Value } from "./values";
import { asList, atomName, isKeywordList, known, mismatch } from "./values";

interface Origin {
  readonly path: string;
  readonly parts: readonly Quoted[];
}

/** The expressions that the elements of a list or a tuple came from, if it was written out. */
const origins = new WeakMap<List, Origin>();

export function writtenAs<T extends List>(elements: T, path: string, parts: readonly Quoted[]): T {
  origins.set(elements, { path, parts });
  return elements;
}

export function placeOf(quoted: Quoted | undefined): Location | undefined {
  if (quoted instanceof Pair) return placeOf(quoted.left);
  if (quoted === undefined || !isNode(quoted) || !quoted.source || quoted.start < 0) return;
  return placeIn(quoted.source.text, quoted.source.pointAt(quoted.start));
}

/** A computed value has the place of the nearest written one around it. Methods throw `UserError`. */
export class Placed {
  private checkedPairs?: readonly List[];

  /** `label` starts each message, as in `exfmt: rules: `. */
  constructor(
    private readonly held: Value,
    readonly path: string,
    private readonly quoted?: Quoted,
    private readonly label = "",
  ) {}

  get value(): Value {
    return known(this.held);
  }

  get place(): Location | undefined {
    return placeOf(this.quoted);
  }

  error(message: string): UserError {
    return new UserError(this.label + message, { path: this.path, place: this.place });
  }

  as<T>(convert: (value: Value) => T): T {
    try {
      return convert(this.value);
    } catch (error) {
      throw error instanceof ScriptError ? this.error(error.message) : error;
    }
  }

  /** The elements of a list or a tuple. */
  items(): Placed[] {
    const items = this.as((value) => (value instanceof Tuple ? value.items : asList(value)));
    return items.map((_, index) => this.element(items, index, this.label));
  }

  /** The entries of a keyword list, or of a map with atoms for keys. */
  entries(): [name: string, key: Placed, value: Placed][] {
    return this.pairs().map((pair) => [
      atomName(pair[0]) ?? "",
      this.element(pair, 0, this.label),
      this.valueIn(pair),
    ]);
  }

  /** As in Elixir, a key whose value is `nil` is as good as absent. */
  get(name: string): Placed | undefined {
    const pair = this.pairs().find((each) => atomName(each[0]) === name);
    return pair && pair[1] !== null ? this.valueIn(pair) : undefined;
  }

  private pairs(): readonly List[] {
    return (this.checkedPairs ??= this.as((value) => {
      if (value instanceof Dictionary) return value.entries;
      if (!isKeywordList(value)) throw mismatch("a keyword list", value);
      return value.map(({ items }) => items);
    }));
  }

  private valueIn(pair: List): Placed {
    return this.element(pair, 1, `${this.label}${atomName(pair[0])}: `);
  }

  private element(elements: List, index: number, label: string): Placed {
    const origin = origins.get(elements);
    return origin
      ? new Placed(elements[index], origin.path, origin.parts[index], label)
      : new Placed(elements[index], this.path, this.quoted, label);
  }
}
