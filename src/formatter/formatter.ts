/** What the formatter carries from node to node. */
import { type Doc, text } from "../algebra/doc";
import type { CommentEntry } from "../quoted/comment";
import { NO_LINE, type Node } from "../quoted/node";
import { CommentQueue } from "./comments";
import type { FormatterOptions } from "./options";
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

/** The place of an operand, given the place of its operator. */
export function operandPlace(place: Place, isLast: boolean): Place {
  if (isLoose(place)) return Place.Loose;
  return isLast && place <= Place.Operand ? Place.Operand : Place.Enclosed;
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
  ) {
    this.comments = new CommentQueue(comments);
    this.style = styleOf(options);
  }

  text(content: string): Doc {
    return this.isAscii ? content : text(content);
  }

  /** Whether the author broke the line at this node's opening bracket, operator or arrow. */
  wasBroken(node: Node): boolean {
    return node.newlines > 0 && this.keepsNewlines;
  }
}
