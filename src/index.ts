/** The library. What is exported here is public and stays. */
export { render } from "./algebra/render";
export { type Term, fromTerm, toTerm } from "./quoted/term";
export { type FormatOptions, format, formatHeex } from "./format";
export { ElixirSyntaxError } from "./syntax/error";
export { type Comment, type Parsed, parse } from "./syntax/parse";
export { type PrintOptions, print, quotedToAlgebra } from "./print";
export { type Splice, quote, splice } from "./quote";
export * as build from "./quoted/builders";
export { type NodeArgs, type NodeChanges, node, update } from "./quoted/construct";
export { equal, unwrap } from "./quoted/equal";
export type { Value } from "./quoted/input";
export { type Kind, type Node, type NodeOfKind, type Quoted, is, isNode } from "./quoted/node";
export { type NormalizeOptions, normalize } from "./quoted/normalize";
export { Atom, Bytes, Float, Pair } from "./quoted/values";
