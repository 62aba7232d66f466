/** A pattern: Elixir with holes, read by the real parser. */
import { calleeName } from "../../names/call";
import { parseSource } from "../../parser/parse";
import { type Node, type Quoted, is, isBareList, isNode } from "../../quoted/node";
import { SourceText } from "../../quoted/positions/source-text";
import { Pair } from "../../quoted/values";
import { rebuild } from "../../quoted/walking/rebuild";
import { ElixirSyntaxError, syntaxError } from "../../tokenizer/error";
import { type Hole, anyHoleAt, calleeHoleAt, keyHoleAt } from "./holes";

export interface Pattern {
  readonly tree: Node;
  /** In the order in which they first come. */
  readonly holes: ReadonlyMap<string, Hole>;
  /** Names that any match has in its text, so that a file without them need not be parsed. Longest first. */
  readonly words: readonly string[];
  /** Throws `ElixirSyntaxError`, placed at a node in the pattern's text. */
  readonly fail: (at: Node, message: string) => never;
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

const REST_AFTER_COMMA = /,\s*\$\$\$\w*(?![\w:])/y;
const VALUE_OF_REST = ": nil";

/** Elixir takes only keywords after keywords, so each `$$$rest` there is given a value. */
function parsePattern(text: string): Pick<Pattern, "tree" | "fail"> {
  const insertions: number[] = [];
  const failAt = (offset: number, message: string): never => {
    const added = insertions.filter((each) => each < offset).length * VALUE_OF_REST.length;
    throw syntaxError(new SourceText(text), offset - added, message);
  };
  for (let extended = text; ;) {
    try {
      const tree = parseSource(extended, { hasHoles: true }).quoted;
      return { tree, fail: ({ start }, message) => failAt(start, message) };
    } catch (error) {
      if (!(error instanceof ElixirSyntaxError)) throw error;
      REST_AFTER_COMMA.lastIndex = error.offset;
      if (!REST_AFTER_COMMA.test(extended)) {
        if (insertions.length === 0) throw error;
        failAt(error.offset, error.message);
      }
      const end = REST_AFTER_COMMA.lastIndex;
      insertions.push(end);
      extended = extended.slice(0, end) + VALUE_OF_REST + extended.slice(end);
    }
  }
}

export const isEmpty = ({ tree }: Pick<Pattern, "tree">): boolean =>
  tree.kind === "block" && tree.args.length === 0;

/** As `compilePattern`, and it may have no code in it. */
export function compileReplacement(text: string): Pattern {
  const { tree, fail } = parsePattern(text);
  const holes = new Map<string, Hole>();
  const words = new Set<string>();
  const visit = (item: Quoted, parent: Quoted | null, index: number): Quoted => {
    if (!isNode(item)) return item;
    const hole = anyHoleAt(item);
    if (!hole) {
      // An interpolation is a call in the tree, but of no name that is in the text.
      const name = item.source?.text.startsWith("#{", item.start) ? null : calleeName(item);
      if (name !== null && name !== "__MODULE__" && /^\w+[?!]?$/.test(name)) words.add(name);
      return item;
    }
    if (hole.isMany && (calleeHoleAt(item) || (!keyHoleAt(item) && !canHoldMany(parent, index))))
      fail(item, "`$$$` stands for arguments, elements or statements, and there are none here");
    if (holes.get(hole.name)?.isMany === !hole.isMany)
      fail(item, `\`${hole.name}\` is used both with \`$\` and with \`$$$\``);
    if (hole.name !== "") holes.set(hole.name, hole);
    return item;
  };
  rebuild(tree, visit, null);
  return { tree, holes, words: [...words].sort((a, b) => b.length - a.length), fail };
}

/** Throws `ElixirSyntaxError`, placed in `text`. */
export function compilePattern(text: string): Pattern {
  const pattern = compileReplacement(text);
  if (isEmpty(pattern)) throw syntaxError(new SourceText(text), 0, "this has no code in it");
  return pattern;
}

/** A codemod's `words` for a pattern. One word is enough, and the longest is the rarest. */
export function requiredWords({ words }: Pattern): readonly string[] | undefined {
  return words.length > 0 ? words.slice(0, 1) : undefined;
}
