/** What a rename learns of the whole project before any file is changed. */
import type { Move } from "../files/moves";
import { type Problem, placeIn } from "../problems/problem";
import type { Node } from "../quoted/node";
import { SourceText } from "../quoted/positions/source-text";
import type { Code } from "../rewrite/code";
import type { Codemod } from "../rewrite/codemod";

export interface Findings {
  /** Why the rename cannot be made. */
  readonly refusals: Problem[];
  /** What it leaves that may break the program. */
  readonly risks: Problem[];
  /** What else a person should know. */
  readonly notices: Problem[];
}

export interface Survey<Facts> extends Findings {
  /** Plain data, from which each thread makes the codemod. */
  readonly facts: Facts;
  readonly codemod: Codemod;
  readonly moves: readonly Move[];
  /** Whether a text has the old name, so that it must parse. */
  mentions(text: string): boolean;
  /** Whether a text may need a change or stand in the way of one. */
  concerns(text: string, path: string): boolean;
  /** A regular expression's source for the old name in a file that is not read as code. */
  patternFor(path: string): string;
  /** Called with each file that the rename concerns, and then `conclude` with the count of changes. */
  inspect(code: Code): void;
  conclude(changes: number): void;
}

export function problemAt({ path, text, source }: Code, node: Node, message: string): Problem {
  return { message, path, place: placeIn(text, source.pointAt(node.start)) };
}

export function problemIn(path: string, text: string, offset: number, message: string): Problem {
  return { message, path, place: placeIn(text, new SourceText(text).pointAt(offset)) };
}

/** A regular expression's source that matches `name` where it is not the start of a longer one. */
export function wholeName(name: string): string {
  return `${name.replace(/[.?]/g, "\\$&")}(?![\\w${/^[A-Z]/.test(name) ? "" : "?!"}])`;
}

export function mentioning(...names: string[]): (text: string) => boolean {
  const pattern = new RegExp(`(?<!\\w)(?:${names.map(wholeName).join("|")})`);
  return (text) => names.some((name) => text.includes(name)) && pattern.test(text);
}
