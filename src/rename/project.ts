/** What a rename is told of the project, and what it answers before any file is changed. */
import { type Node } from "../quoted/node";
import { type Code } from "../rewrite/code";

export interface Project {
  readonly paths: readonly string[];
  /** The files whose text or path passes `test`, parsed. Those that do not parse are passed over. */
  files(test: (text: string, path: string) => boolean): Iterable<Code>;
}

export interface Note {
  readonly message: string;
  readonly at?: { readonly path: string; readonly text: string; readonly node: Node };
}

export interface Survey<Facts> {
  /** Plain data, from which each thread makes the codemod. */
  readonly facts: Facts;
  /** Why the rename cannot be made. */
  readonly obstacles: readonly Note[];
  readonly notices: readonly Note[];
}

export function noteAt({ path, text }: Code, node: Node, message: string): Note {
  return { message, at: { path, text, node } };
}

/** A regular expression's source that matches `name` where it is not the start of a longer one. */
export function wholeName(name: string): string {
  return `${name.replace(/[.?]/g, "\\$&")}(?![\\w${/^[A-Z]/.test(name) ? "" : "?!"}])`;
}

export function mentioning(...names: string[]): (text: string) => boolean {
  const pattern = new RegExp(`(?<!\\w)(?:${names.map(wholeName).join("|")})`);
  return (text) => pattern.test(text);
}
