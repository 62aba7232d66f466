/** The library. What is exported here is public and stays. */
export { render } from "./algebra/render";
export { type Term, fromTerm, toTerm } from "./quoted/term";
export { type FormatOptions, format, formatHeex } from "./format";
export { ElixirSyntaxError } from "./syntax/error";
export { type Comment, type Parsed, parse } from "./syntax/parse";
export { type PrintOptions, print, quotedToAlgebra } from "./print";
export { type Splice, quote, splice } from "./quote";
export * as build from "./quoted/builders";
export { type NodeArgs, type NodeChanges, node, update, updateMeta } from "./quoted/construct";
export { equal, unwrap } from "./quoted/equal";
export type { Value } from "./quoted/input";
export {
  type Kind,
  type Node,
  type NodeOfKind,
  type Quoted,
  is,
  isBareList,
  isNode,
} from "./quoted/node";
export { type NormalizeOptions, normalize } from "./quoted/normalize";
export { Atom, Bytes, Float, Pair } from "./quoted/values";
export * as algebra from "./algebra/index";
export type { Doc } from "./algebra/doc";
export type { CommentEntry } from "./quoted/comment";
export { type Cursor, type CursorVisitor, traverse } from "./quoted/cursor";
export { isCall, isLiteral, isRemoteCall, keywordify, kindOf, moduleName } from "./quoted/guards";
export type { Meta, Position } from "./quoted/meta";
export type { LocalWithoutParens } from "./quoted/parenless";
export { nameRange, outerRangeOf, rangeOf, segmentRanges } from "./quoted/ranges";
export { childrenOf } from "./quoted/rebuild";
export type { Point, Range } from "./quoted/source-text";
export { type Visitor, postwalk, prewalk } from "./quoted/walk";
export type { AccessNode, AliasNode, AnonymousCallNode, AtomNode } from "./quoted/node";
export type { AttributeNode, BareLiteral, BinaryNode, BitstringNode } from "./quoted/node";
export type { BlockNode, CallNode, CaptureArgumentNode, CaptureNode } from "./quoted/node";
export type { CharlistNode, ClauseNode, ClausesNode, DotNode, FloatNode } from "./quoted/node";
export type { FnNode, GuardNode, IntegerNode, InterpolatedAtomNode } from "./quoted/node";
export type { InterpolatedCharlistNode, InterpolatedStringNode, ListNode } from "./quoted/node";
export type { MapNode, MultiAliasNode, NestedCallNode, NullaryNode } from "./quoted/node";
export type { RemoteCallNode, SigilNode, SteppedRangeNode, StringNode } from "./quoted/node";
export type { StructNode, TupleNode, UnaryNode, VariableNode } from "./quoted/node";
export type { Target } from "./rewrite/changes";
export { type Code, type CodeSettings, type Context, readCode } from "./rewrite/code";
export type { CodeFile, FileSettings } from "./rewrite/code-file";
export {
  type Codemod,
  type CodemodOption,
  type Example,
  type OptionValues,
  defineCodemod,
} from "./rewrite/codemod";
export type { Call, CallSpelling } from "./rewrite/names/call";
export type { Definition } from "./rewrite/names/definitions";
export type { ModuleExports } from "./rewrite/names/module-exports";
export type { Import, Scope } from "./rewrite/names/scope";
export { mayHaveEffects } from "./rewrite/patterns/effects";
export type { Match } from "./rewrite/patterns/find";
export {
  CodemodError,
  type Finding,
  type Outcome,
  type RunSettings,
  applyCodemods,
} from "./rewrite/run";
export { testCodemod } from "./rewrite/tester";
