/** The library. What is exported here is public and stays. */
export { render } from "./algebra/render";
export { type Term, fromTerm, toTerm } from "./quoted/term";
export { format } from "./format";
export type { FormatOptions } from "./formatter/options";
export { ElixirSyntaxError } from "./syntax/error";
export { type Comment, type Parsed, parse } from "./syntax/parse";
