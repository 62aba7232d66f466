/** The library. What is exported here is public and stays. */
export { render } from "./algebra/render";
export { type Term, fromTerm, toTerm } from "./quoted/terms/term";
export { type FormatOptions, format, formatHeex } from "./library/format";
export { ElixirSyntaxError } from "./tokenizer/error";
export { type Comment, type Parsed, parse } from "./parser/parse";
export { type PrintOptions, print, quotedToAlgebra } from "./formatter/print";
export { type Splice, quote, splice } from "./library/quote";
export * as build from "./quoted/building/builders";
export {
  type NodeArgs,
  type NodeChanges,
  node,
  update,
  updateMeta,
} from "./quoted/building/construct";
export { equal, unwrap } from "./quoted/equal";
export type { Value } from "./quoted/building/input";
export {
  type Kind,
  type Node,
  type NodeOfKind,
  type Quoted,
  is,
  isBareList,
  isNode,
} from "./quoted/node";
export { type NormalizeOptions, normalize } from "./normalizer/normalize";
export { Atom, Bytes, Float, Pair } from "./quoted/values";
export * as algebra from "./algebra/index";
export type { Doc } from "./algebra/doc";
export type { CommentEntry } from "./quoted/comment";
export { type Cursor, type CursorVisitor, traverse } from "./quoted/walking/cursor";
export { atomName, isOperator } from "./quoted/guards";
export { isCall, isLiteral, isRemoteCall, keywordify, kindOf, moduleName } from "./quoted/guards";
export type { Meta, Position } from "./quoted/meta";
export type { LocalWithoutParens } from "./quoted/parenless";
export { nameRange, outerRangeOf, rangeOf, segmentRanges } from "./quoted/positions/ranges";
export { childrenOf } from "./quoted/walking/rebuild";
export type { Point, Range } from "./quoted/positions/source-text";
export { type Visitor, postwalk, prewalk } from "./quoted/walking/walk";
export type { AccessNode, AliasNode, AnonymousCallNode, AtomNode } from "./quoted/node";
export type { AttributeNode, BareLiteral, BinaryNode, BitstringNode } from "./quoted/node";
export type { BlockNode, CallNode, CaptureArgumentNode, CaptureNode } from "./quoted/node";
export type { CharlistNode, ClauseNode, ClausesNode, DotNode, FloatNode } from "./quoted/node";
export type { FnNode, GuardNode, IntegerNode, InterpolatedAtomNode } from "./quoted/node";
export type { InterpolatedCharlistNode, InterpolatedStringNode, ListNode } from "./quoted/node";
export type { MapNode, MultiAliasNode, NestedCallNode, NullaryNode } from "./quoted/node";
export type { RemoteCallNode, SigilNode, SteppedRangeNode, StringNode } from "./quoted/node";
export type { StructNode, TupleNode, UnaryNode, VariableNode } from "./quoted/node";
export * from "./names/public";
export * from "./rewrite/public";
