/** What the formatter carries from node to node. */
import { type Doc, text } from "../algebra/doc";
import type { CommentEntry } from "../quoted/comment";
import { NO_LINE, type Node, type Quoted } from "../quoted/node";
import { CommentQueue } from "./comments";
import type { FormatterOptions } from "./options";
import type { WrittenPieces } from "./written";
import { type Style, styleOf } from "../styles/style";

/** Where an expression stands, which decides whether it can do without parentheses. */
export const enum Place {
  Statement,
  /** The right of an operator that is itself a statement. */
  Operand,
  /** The only argument, in parentheses. */
  OnlyEnclosed,
  /** The only argument, with no parentheses. */
  OnlyLoose,
  /** One of several in brackets. */
  Enclosed,
  /** One of several with no brackets. */
  Loose,
}

export const isLoose = (place: Place): boolean =>
  place === Place.Loose || place === Place.OnlyLoose;

export const isOneOfSeveral = (place: Place): boolean =>
  place === Place.Enclosed || place === Place.Loose;

/** The place of an operand, given the place of its operator. */
export function operandPlace(place: Place, isLast: boolean): Place {
  if (isLoose(place)) return Place.Loose;
  const isInStatement = place === Place.Statement || place === Place.Operand;
  return isLast && isInStatement ? Place.Operand : Place.Enclosed;
}

/** A node without a line comes after every comment, so it takes none. */
export const lineOf = (node: Node): number => node.line || NO_LINE;

export class Formatter {
  readonly comments: CommentQueue;
  readonly style: Style;
  /** How far the rest of an operator's expression is indented; more in a clause's head. */
  operandIndent = 2;
  /** Inside an interpolation the author's line breaks are not kept. */
  keepsNewlines = true;

  constructor(
    readonly options: FormatterOptions,
    comments: readonly CommentEntry[],
    /** True if all the text is known to be ASCII, which saves measuring each piece. */
    private readonly isAscii: boolean,
    readonly written: WrittenPieces | null,
  ) {
    this.comments = new CommentQueue(comments);
    this.style = styleOf(options);
  }

  text(content: string): Doc {
    return this.isAscii ? content : text(content);
  }

  /** Whether `quoted` is printed as written, with its own parentheses and no others. */
  isWritten(quoted: Quoted): boolean {
    return this.written !== null && this.written.has(quoted);
  }

  /** Whether `item` lies directly between `# exfmt:off` and `# exfmt:on`. */
  isInRegion(item: Quoted): boolean {
    return this.written !== null && this.written.isInRegion(item);
  }

  /** Whether one of `items`, or an entry of the keywords among them, is in such a region. */
  hasRegion(items: readonly Quoted[]): boolean {
    return this.written !== null && items.flat().some((item) => this.isInRegion(item));
  }

  /** Whether the author broke the line at this node's opening bracket, operator or arrow. */
  wasBroken(node: Node): boolean {
    return node.newlines > 0 && this.keepsNewlines;
  }
}
