/**
 * The tree: Elixir's quoted form.
 *
 *     total(cart, 1)    {:total, meta, [{:cart, meta, nil}, {:__block__, meta, [1]}]}
 *
 * A node is the triple `{form, meta, args}`, with a `kind` that names its shape. Nodes never change.
 */
import { type Meta, metaFromSource } from "./meta";
import type { Range, SourceText } from "./positions/source-text";
import { type Atom, type Bytes, type Float, Pair } from "./values";

/** A literal that no node wraps. A number is an integer, and a string is a binary. */
export type BareLiteral = Atom | number | bigint | Float | string | Bytes;

/** Any quoted expression. */
export type Quoted = Node | BareLiteral | Pair | readonly Quoted[];

type Args = readonly Quoted[];
type Of<Kind extends string, Form, Arguments> = QuotedNode<Kind, Form, Arguments>;
type Wrapped<Kind extends string, Value> = Of<Kind, "__block__", readonly [Value]>;

export type AtomNode = Wrapped<"atom", Atom>;
export type IntegerNode = Wrapped<"integer", number | bigint>;
export type FloatNode = Wrapped<"float", Float>;
/** A parsed string holds its text as written, with escapes not resolved. */
export type StringNode = Wrapped<"string", string | Bytes>;
export type CharlistNode = Wrapped<"charlist", readonly number[]>;
export type ListNode = Wrapped<"list", Args>;
/** Clauses in parentheses, as in the type `(a -> b)`. */
export type ClausesNode = Wrapped<"clauses", readonly ClauseNode[]>;
export type TupleNode = Wrapped<"tuple", Pair> | Of<"tuple", "{}", Args>;
export type BlockNode = Of<"block", "__block__", Args>;
/** `args` is the variable's context, or `null`. */
export type VariableNode = Of<"variable", string, Atom | null>;
export type AliasNode = Of<"alias", "__aliases__", Args>;
/** A local call: `f(a)`. */
export type CallNode = Of<"call", string, Args>;
/** The callee of a remote or anonymous call: `[receiver, name]` or `[receiver]`. */
export type DotNode = Of<"dot", ".", Args>;
/** `Mod.f(a)` and `map.key`. */
export type RemoteCallNode = Of<"remoteCall", DotNode, Args>;
/** `f.(a)` */
export type AnonymousCallNode = Of<"anonymousCall", DotNode, Args>;
/** `f(a)(b)` */
export type NestedCallNode = QuotedNode<"nestedCall", Quoted, Args>;
/** `data[key]` */
export type AccessNode = Of<"access", DotNode, readonly [Quoted, Quoted]>;
/** `A.{B, C}` */
export type MultiAliasNode = Of<"multiAlias", DotNode, Args>;
/** `..` and `...` on their own. */
export type NullaryNode = Of<"nullary", ".." | "...", readonly []>;
export type UnaryNode = Of<"unary", string, readonly [Quoted]>;
export type BinaryNode = Of<"binary", string, readonly [Quoted, Quoted]>;
export type SteppedRangeNode = Of<"steppedRange", "..//", readonly [Quoted, Quoted, Quoted]>;
/** The `when` of a clause with no pattern or with several. With one, `when` is a `binary`. */
export type GuardNode = Of<"guard", "when", Args>;
export type AttributeNode = Of<"attribute", "@", readonly [Quoted]>;
export type CaptureNode = Of<"capture", "&", readonly [Quoted]>;
/** `&1` */
export type CaptureArgumentNode = Of<"captureArgument", "&", readonly [number]>;
export type FnNode = Of<"fn", "fn", readonly ClauseNode[]>;
export type ClauseNode = Of<"clause", "->", readonly [Args, Quoted]>;
export type MapNode = Of<"map", "%{}", Args>;
export type StructNode = Of<"struct", "%", readonly [Quoted, MapNode]>;
export type BitstringNode = Of<"bitstring", "<<>>", Args>;
/** Texts and interpolations. It is also the content of a sigil. */
export type InterpolatedStringNode = Of<"interpolatedString", "<<>>", Args>;
export type InterpolatedCharlistNode = Of<"interpolatedCharlist", DotNode, readonly [Args]>;
export type InterpolatedAtomNode = Of<
  "interpolatedAtom",
  DotNode,
  readonly [InterpolatedStringNode, Atom]
>;
export type SigilNode = Of<"sigil", string, readonly [InterpolatedStringNode, readonly number[]]>;

export type Node =
  | AtomNode
  | IntegerNode
  | FloatNode
  | StringNode
  | CharlistNode
  | ListNode
  | ClausesNode
  | TupleNode
  | BlockNode
  | VariableNode
  | AliasNode
  | CallNode
  | DotNode
  | RemoteCallNode
  | AnonymousCallNode
  | NestedCallNode
  | AccessNode
  | MultiAliasNode
  | NullaryNode
  | UnaryNode
  | BinaryNode
  | SteppedRangeNode
  | GuardNode
  | AttributeNode
  | CaptureNode
  | CaptureArgumentNode
  | FnNode
  | ClauseNode
  | MapNode
  | StructNode
  | BitstringNode
  | InterpolatedStringNode
  | InterpolatedCharlistNode
  | InterpolatedAtomNode
  | SigilNode;

export type Kind = Node["kind"];
export type NodeOfKind<K extends Kind> = Extract<Node, { kind: K }>;

/** @internal Metadata that is either there or not. */
export const enum Flag {
  Closing = 1,
  DoEnd = 2,
  KeywordFormat = 4,
  AtomFormat = 8,
  NoParens = 16,
  AmbiguousOperator = 32,
  FromBrackets = 64,
  FromInterpolation = 128,
}

/** @internal Rarer metadata, as offsets. A list, latest first, because a key can come twice. */
export interface Mark {
  readonly key: "end_of_expression" | "parens" | "assoc" | "closing" | "indentation";
  readonly offset: number;
  /** The newlines of `end_of_expression`, the closing offset of `parens`, or the indentation. */
  readonly detail: number;
  readonly next: Mark | null;
}

/** @internal The `firstLine` of a tree that has no line in it. */
export const NO_LINE = 9_999_999;

/**
 * The one class of all nodes. What the formatter reads is in flat fields; Elixir's metadata and
 * ranges are worked out from offsets when somebody asks.
 */
export class QuotedNode<K extends string = string, Form = unknown, Arguments = unknown> {
  readonly kind: K;
  /** The name of an atom, or an expression such as the dot of a remote call. */
  readonly form: Form;
  readonly args: Arguments;

  /** @internal The text it was parsed from; `null` for a built node. */
  readonly source: SourceText | null;
  /** @internal Offsets of its text, without parentheses around it. */
  start: number;
  /** @internal */
  end: number;
  /** @internal The offset that `line` and `column` describe, or -1. */
  anchor: number;
  /** @internal `meta.line`, or 0. */
  readonly line: number;
  /** @internal The least and greatest `line` in the subtree, which place comments. */
  firstLine: number;
  /** @internal */
  lastLine: number;
  /** @internal `meta.closing.line`, or 0. */
  closingLine: number;
  /** @internal `meta.end.line`, or 0. */
  endLine: number;
  /** @internal `meta.newlines`, or 0. */
  newlines: number;
  /** @internal `meta.end_of_expression.newlines`, or 1. */
  newlinesAfter: number;
  /** @internal `meta.token` of a number, `meta.delimiter` of anything else, or "". */
  spelling: string;
  /** @internal */
  flags: number;
  /** @internal */
  marks: Mark | null;

  /** @internal */
  constructor(kind: K, form: Form, args: Arguments, source: SourceText | null, line: number) {
    this.kind = kind;
    this.form = form;
    this.args = args;
    this.source = source;
    this.start = -1;
    this.end = -1;
    this.anchor = -1;
    this.line = line;
    this.firstLine = line === 0 ? NO_LINE : line;
    this.lastLine = line;
    this.closingLine = 0;
    this.endLine = 0;
    this.newlines = 0;
    this.newlinesAfter = 1;
    this.spelling = "";
    this.flags = 0;
    this.marks = null;
  }

  /** Elixir's metadata, under Elixir's names. */
  get meta(): Meta {
    return metaFromSource(this as QuotedNode as Node);
  }

  /** Where the node was parsed from, without parentheses around it; `null` for a new node. */
  get range(): Range | null {
    return this.source?.rangeOf(this.start, this.end) ?? null;
  }

  /** @internal The parsed node that this one is, or is a changed copy of. */
  get original(): Node | null {
    return this as QuotedNode as Node;
  }
}

export function isNode(quoted: Quoted | null | undefined): quoted is Node {
  return quoted instanceof QuotedNode;
}

/** Whether `quoted` is a node of the given kind. */
export function is<K extends Kind>(
  quoted: Quoted | null | undefined,
  kind: K,
): quoted is NodeOfKind<K> {
  return quoted instanceof QuotedNode && quoted.kind === kind;
}

/** `Array.isArray` for read-only lists. */
export function isBareList(quoted: Quoted | null | undefined): quoted is readonly Quoted[] {
  return Array.isArray(quoted);
}

/** @internal Whether a block is the normalizer's way to ask for parentheses around one expression. */
export function isForcedParens({ source, flags, args }: BlockNode): boolean {
  return source === null && (flags & Flag.Closing) !== 0 && args.length === 1;
}

/** @internal The lines that a tree's nodes start on. */
export interface LineSpan {
  firstLine: number;
  lastLine: number;
}

/** @internal Widens `span` to the lines of `quoted`. Nodes know theirs, so this stays shallow. */
export function coverLines(span: LineSpan, quoted: Quoted | null): void {
  if (isBareList(quoted)) {
    for (let index = 0; index < quoted.length; index++) {
      const item = quoted[index];
      if (item instanceof QuotedNode) {
        if (item.firstLine < span.firstLine) span.firstLine = item.firstLine;
        if (item.lastLine > span.lastLine) span.lastLine = item.lastLine;
      } else {
        coverLines(span, item);
      }
    }
  } else if (quoted instanceof QuotedNode) {
    if (quoted.firstLine < span.firstLine) span.firstLine = quoted.firstLine;
    if (quoted.lastLine > span.lastLine) span.lastLine = quoted.lastLine;
  } else if (quoted instanceof Pair) {
    coverLines(span, quoted.left);
    coverLines(span, quoted.right);
  }
}

export function isNegation(quoted: Quoted): boolean {
  return is(quoted, "unary") && (quoted.form === "not" || quoted.form === "!");
}
