/** The template tokenizer's place, and what it remembers from one stretch of markup to the next. */
import type { SourceText } from "../../quoted/positions/source-text";
import type { LiveViewStyle } from "../../styles/live-view";
import { syntaxError } from "../../tokenizer/error";
import type { Code, Token } from "./nodes";

const BRACE = /\\[{}]|[{}]/g;

/** How many braces are open at the end of `code`, and at the least. Those in strings count too. */
export function braceDepths(code: string): { last: number; lowest: number } {
  let last = 0;
  let lowest = 0;
  for (const brace of code.match(BRACE) ?? []) {
    if (brace === "{") last++;
    else if (brace === "}") lowest = Math.min(lowest, --last);
  }
  return { last, lowest };
}

/** How to read a template. */
export interface Dialect {
  readonly style: LiveViewStyle;
  /** Whether `<%# text %>` is a node. LiveView passes over it as if it were not there. */
  readonly keepsLegacyComments: boolean;
}

export class TemplateScanner {
  readonly tokens: Token[] = [];
  /** The markup being read. It ends at the next EEx tag, which nothing in a tag may span. */
  markup = "";
  /** Where `markup` starts in the template. */
  base = 0;
  /** The place in `markup`. */
  at = 0;
  /** `script` or `style` while inside one. */
  foreign: string | null = null;
  /** The offset of the `<!--` that is still open, or -1. */
  commentStart = -1;
  /** How many tags are open from one with `phx-no-curly-interpolation` on; `null` outside it. */
  literalDepth: number | null = null;
  private readonly hasQuotedEex: boolean;

  constructor(
    readonly source: SourceText,
    readonly dialect: Dialect,
  ) {
    this.hasQuotedEex = source.text.includes("<%%");
  }

  get offset(): number {
    return this.base + this.at;
  }

  get isAtEnd(): boolean {
    return this.at >= this.markup.length;
  }

  /** A part of `markup` as HEEx sees it, after EEx has turned each `<%%` into `<%`. */
  slice(from: number, to: number): string {
    const text = this.markup.slice(from, to);
    return this.hasQuotedEex ? text.replaceAll("<%%", "<%") : text;
  }

  /** Moves past what the sticky `pattern` matches, which may be nothing, and returns it. */
  take(pattern: RegExp): string {
    const from = (pattern.lastIndex = this.at);
    if (pattern.test(this.markup)) this.at = pattern.lastIndex;
    return this.slice(from, this.at);
  }

  skip(text: string): boolean {
    const isThere = this.markup.startsWith(text, this.at);
    if (isThere) this.at += text.length;
    return isThere;
  }

  /** Reads `{code}`. Like HEEx it counts braces and knows nothing of strings. */
  takeBraced(): Code {
    const { markup } = this;
    const from = (BRACE.lastIndex = this.at + 1);
    for (let depth = 1; BRACE.test(markup);) {
      const brace = BRACE.lastIndex - 1;
      if (markup[brace - 1] === "\\") continue;
      if (markup[brace] === "{") depth++;
      else if (--depth === 0) {
        this.at = brace + 1;
        return {
          text: this.slice(from, brace),
          start: this.base + from,
          end: this.offset - 1,
        };
      }
    }
    this.fail(this.offset, "this `{` is never closed; write `&lbrace;` for a plain brace");
  }

  fail(offset: number, message: string, related?: { offset: number; message: string }): never {
    throw syntaxError(this.source, offset, message, related);
  }
}
