/** Prettier's `@format` and `@noformat` comments, for `requirePragma`, `insertPragma` and `checkIgnorePragma`. */

/** How a language writes a comment. */
export interface CommentSyntax {
  /** Matches the comments that a file starts with. */
  readonly leading: RegExp;
  /** The comment that `insertPragma` adds, with its line ends. */
  readonly pragma: string;
}

export const ELIXIR_COMMENTS: CommentSyntax = { leading: /^(?:\s*#.*)*/, pragma: "# @format\n\n" };

export const HEEX_COMMENTS: CommentSyntax = {
  leading: /^(?:\s*(?:<%!--[^]*?--%>|<!--[^]*?-->))*/,
  pragma: "<%!-- @format --%>\n",
};

function leadingComments({ leading }: CommentSyntax, text: string): string {
  return leading.exec(text)?.[0] ?? "";
}

export function hasPragma(syntax: CommentSyntax, text: string): boolean {
  return /@(?:format|prettier)(?![\w-])/.test(leadingComments(syntax, text));
}

export function hasIgnorePragma(syntax: CommentSyntax, text: string): boolean {
  return /@(?:noformat|noprettier)(?![\w-])/.test(leadingComments(syntax, text));
}

/** A script's `#!` line stays first. */
export function withPragma({ pragma }: CommentSyntax, text: string): string {
  const at = /^#!.*\n/.exec(text)?.[0].length ?? 0;
  return text.slice(0, at) + pragma + text.slice(at);
}
