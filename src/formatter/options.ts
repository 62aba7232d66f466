/** The options of `.formatter.exs`, in camel case. */
import type { CommentEntry } from "../quoted/comment";
import type { Quoted, SigilNode } from "../quoted/node";
import type { LocalWithoutParens } from "../quoted/parenless";
import { type StyleOptions } from "../styles/style";

export type { LocalWithoutParens };

export interface FormatOptions extends StyleOptions {
  /** 98 unless given. */
  readonly lineLength?: number;
  readonly localsWithoutParens?: readonly LocalWithoutParens[];
  readonly forceDoEndBlocks?: boolean;
  /** The default of every `migrate…` option for Elixir code. */
  readonly migrate?: boolean;
  readonly migrateBitstringModifiers?: boolean;
  readonly migrateCallParensOnPipe?: boolean;
  readonly migrateCharlistsAsSigils?: boolean;
  readonly migrateUnless?: boolean;
  /** In the styles before 1.18, these two stand for their `migrate…` kin, and are true unless given. */
  readonly normalizeBitstringModifiers?: boolean;
  readonly normalizeCharlistsAsSigils?: boolean;
}

/** Changes a parsed tree just before its layout. It must leave each node that `isWritten` as it is. */
export type Reshape = (
  tree: Quoted,
  comments: readonly CommentEntry[],
  isWritten: (quoted: Quoted) => boolean,
) => Quoted;

/** What the rest of exfmt may ask of the formatter, beyond the public options. */
export interface FormatterOptions extends FormatOptions {
  /** Gives a sigil's new text, or `undefined` to keep it. Only sigils with no interpolation. */
  readonly formatSigil?: (sigil: SigilNode, content: string) => string | undefined;
  /** Treats every local call written without parentheses as one of `localsWithoutParens`. */
  readonly keepParenlessCalls?: boolean;
  /** `migrate` was asked for by hand, so in a style that has no such option it does what 1.18's does. */
  readonly migratesInAnyStyle?: boolean;
  /** For the layout of a plugin that prints in place of `mix format`. */
  readonly reshape?: Reshape;
}

export const DEFAULT_LINE_LENGTH = 98;
