/**
 * The check that an example tests what it did. It reads the example as ExUnit will: after the doc's
 * escapes are resolved, with the space after a prompt as part of the code, and only as far as a
 * blank line or a fence.
 */
import type { FormatOptions } from "../formatter/options";
import { type ParsedSource, parseSource } from "../parser/parse";
import type { Judge } from "../quoted/equal";
import { is } from "../quoted/node";
import { ElixirSyntaxError } from "../tokenizer/error";
import { findDamage } from "../verify/code";
import { dedented } from "./snippet";

const PROMPT = /^\s*(?:iex|\.\.\.)(?:\(.*?\))?>/;

export const isFence = (line: string): boolean => /^\s*(?:```|~~~)/.test(line);

/** Whether ExUnit compares a result as text: it is an exception, or what `inspect` gives. */
export const isPrinted = (result: string): boolean => /^\s*(?:\*\* \(|#[A-Z][\w.]*<)/.test(result);

interface Reading {
  readonly code: string;
  readonly result: string;
  /** What follows the end of the test. */
  readonly rest: string;
}

function read(example: string): Reading {
  const lines = example.split(/\r?\n/);
  const width = lines[0].search(/\S/);
  const firstThat = (from: number, holds: (line: string) => boolean): number => {
    const index = lines.slice(from).findIndex(holds);
    return index < 0 ? lines.length : from + index;
  };
  const codeEnd = firstThat(0, (line) => !PROMPT.test(line));
  const end = firstThat(codeEnd, (line) => /^\s*(?:$|iex[>(])/.test(line) || isFence(line));
  return {
    code: lines
      .slice(0, codeEnd)
      .map((line) => line.replace(PROMPT, ""))
      .join("\n"),
    result: lines
      .slice(codeEnd, end)
      .map((line) => dedented(line, width))
      .join("\n")
      .trimStart(),
    rest: lines.slice(end).join("\n"),
  };
}

function parsed(code: string): ParsedSource | null {
  try {
    return parseSource(code);
  } catch (error) {
    if (error instanceof ElixirSyntaxError) return null;
    throw error;
  }
}

/** A template in an example is laid out too, and has had its own check. */
const judgeTemplates: Judge = (a, b) =>
  (is(a, "sigil") && is(b, "sigil") && a.form === "sigil_H" && b.form === "sigil_H") || undefined;

/** Both are the text of one example, with no escapes. One that cannot run has nothing to keep. */
export function keepsMeaning(before: string, after: string, options: FormatOptions): boolean {
  const [old, now] = [read(before), read(after)];
  const isSameCode = (from: ParsedSource, to: string): boolean => {
    const tree = parsed(to);
    return tree !== null && findDamage(from, tree, options, judgeTemplates) !== "code";
  };
  const code = parsed(old.code);
  if (code === null) return true;
  if (!isSameCode(code, now.code)) return false;
  if (old.result === now.result) return old.rest === now.rest;
  if (isPrinted(old.result)) return false;
  const result = parsed(old.result);
  return result === null || (isSameCode(result, now.result) && old.rest === now.rest);
}
