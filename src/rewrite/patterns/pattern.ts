/** A pattern: Elixir with holes, read by the real parser. */
import { type Node, type Quoted, is, isBareList, isNode } from "../../quoted/node";
import { rebuild } from "../../quoted/walking/rebuild";
import { Pair } from "../../quoted/values";
import { syntaxError } from "../../tokenizer/error";
import { parseSource } from "../../parser/parse";
import { calleeName } from "../../names/call";

export interface Hole {
  /** Without its dollars; empty for one that is not kept. */
  readonly name: string;
  readonly isMany: boolean;
}

export interface Pattern {
  readonly tree: Node;
  /** In the order in which they first come. */
  readonly holes: ReadonlyMap<string, Hole>;
  /** Names that any match has in its text, so that a file without them need not be parsed. Longest first. */
  readonly words: readonly string[];
}

export function holeAt(quoted: Quoted | undefined): Hole | null {
  if (!is(quoted, "variable") || quoted.form[0] !== "$") return null;
  const name = quoted.form.replace(/^\$+/, "");
  return { name: name === "_" ? "" : name, isMany: quoted.form.startsWith("$$$") };
}

const HOLDS_MANY = new Set(
  "call remoteCall anonymousCall nestedCall multiAlias tuple map bitstring block clause".split(" "),
);

function canHoldMany(parent: Quoted | null, index: number): boolean {
  if (isNode(parent)) return HOLDS_MANY.has(parent.kind);
  return (
    isBareList(parent) || (parent instanceof Pair && (index === 1 || !is(parent.right, "block")))
  );
}

/** Throws `ElixirSyntaxError`, placed in `text`. */
export function compilePattern(text: string): Pattern {
  const { quoted: tree, source } = parseSource(text, { hasHoles: true });
  if (tree.kind === "block" && tree.args.length === 0)
    throw syntaxError(source, 0, "this has no code in it");
  const holes = new Map<string, Hole>();
  const words = new Set<string>();
  const visit = (item: Quoted, parent: Quoted | null, index: number): Quoted => {
    const hole = holeAt(item);
    const fail = (message: string): never => {
      throw syntaxError(source, (item as Node).start, message);
    };
    if (!hole) {
      // An interpolation is a call in the tree, but of no name that is in the text.
      const name = isNode(item) && !text.startsWith("#{", item.start) ? calleeName(item) : null;
      if (name !== null && name !== "__MODULE__" && /^\w+[?!]?$/.test(name)) words.add(name);
      return item;
    }
    if (hole.isMany && !canHoldMany(parent, index))
      fail("`$$$` stands for arguments, elements or statements, and there are none here");
    if (holes.get(hole.name)?.isMany === !hole.isMany)
      fail(`\`${hole.name}\` is used both with \`$\` and with \`$$$\``);
    if (hole.name !== "") holes.set(hole.name, hole);
    return item;
  };
  rebuild(tree, visit, null);
  return { tree, holes, words: [...words].sort((a, b) => b.length - a.length) };
}

/** A codemod's `words` for a pattern. One word is enough, and the longest is the rarest. */
export function requiredWords({ words }: Pattern): readonly string[] | undefined {
  return words.length > 0 ? words.slice(0, 1) : undefined;
}
