/** A template's tree. Offsets count from the start of the template. */

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A piece of Elixir, without its delimiters. */
export interface Code extends Span {
  readonly text: string;
}

/** How a text takes part in `<!-- -->`. EEx inside a comment cuts it into several texts. */
export type CommentPart = "none" | "whole" | "opens" | "closes";

/** Everything between two tags or expressions, HTML comments and doctypes included. */
export interface Text extends Span {
  readonly kind: "text";
  readonly text: string;
  readonly comment: CommentPart;
}

/** `{code}` in a body. */
export interface Curly extends Span {
  readonly kind: "curly";
  readonly code: Code;
}

/** What an EEx tag does: `if a do` opens a block, `else` continues it, and `end` closes it. */
export type EexRole = "whole" | "opens" | "continues" | "closes";

export interface Eex extends Span {
  readonly kind: "eex";
  readonly role: EexRole;
  /** The `=` of `<%=`, or "". */
  readonly marker: string;
  readonly code: Code;
  /** Whether `{` would be text in its place: in a comment, or under `phx-no-curly-interpolation`. */
  readonly isAmongPlainBraces: boolean;
}

export interface EexComment extends Span {
  readonly kind: "eexComment";
  /** Whether it is written `<%# text %>`. */
  readonly isLegacy: boolean;
  readonly text: string;
}

/** A stretch of a block, and the EEx that ends it. */
export interface Branch {
  readonly children: readonly TemplateNode[];
  /** Several if only white space parts them, as in `<% else %> <% :error -> %>`. */
  readonly enders: Eex[];
  /** The enders as the one tag that they are printed in. */
  ending: string;
}

export interface EexBlock extends Span {
  readonly kind: "eexBlock";
  readonly head: Eex;
  readonly branches: readonly Branch[];
}

export interface QuotedValue {
  readonly quote: string;
  readonly text: string;
}

export interface Attribute extends Span {
  readonly kind: "attribute";
  /** Empty for `{attributes}`. */
  readonly name: string;
  readonly value: Code | QuotedValue | null;
}

export interface OpenTag extends Span {
  readonly kind: "open";
  /** As written: `div`, `.button`, `Shop.card` or `:slot`. */
  readonly name: string;
  readonly attributes: readonly Attribute[];
  /** Ends in `/>`, or is a void element such as `<br>`. */
  readonly standsAlone: boolean;
  /** Whether it is one of the open tags that HEEx counts to find where plain braces end. */
  readonly prolongsPlainBraces: boolean;
}

export interface CloseTag extends Span {
  readonly kind: "close";
  readonly name: string;
}

export interface Element extends Span {
  readonly kind: "element";
  readonly open: OpenTag;
  readonly children: readonly TemplateNode[];
  readonly close: CloseTag | null;
}

export type Token = Text | Curly | Eex | EexComment | OpenTag | CloseTag;
export type TemplateNode = Text | Curly | Eex | EexComment | EexBlock | Element;

export const isQuoted = (value: Code | QuotedValue): value is QuotedValue => "quote" in value;
export const isComponent = (name: string): boolean => /^[.A-Z]/.test(name);
export const isSlot = (name: string): boolean => name[0] === ":";

/** HEEx lets any slot's closing tag close any slot. */
export function closes(close: CloseTag, open: OpenTag): boolean {
  return open.name === close.name || (isSlot(open.name) && isSlot(close.name));
}

/** Whether an element holds another language, in which `<` and `{` mean nothing to HEEx. */
export const isForeign = (name: string): boolean => name === "script" || name === "style";

/** Whether the white space inside an element shows, or its author asked to have it left alone. */
export function isPreformatted({ name, attributes }: OpenTag): boolean {
  if (name === "pre" || name === "textarea") return true;
  return attributes.some(({ name, value }) => {
    if (name !== "contenteditable") return name === "phx-no-format";
    return !(value && isQuoted(value) && value.text === "false");
  });
}
