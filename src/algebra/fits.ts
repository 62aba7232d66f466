/**
 * Decides whether text fits on its line.
 *
 * Text is too long only where it passes the limit after a break of its own group or of an
 * enclosing one: with no break before it, there would be nothing to gain.
 */
import { type Doc, type Layout, MULTILINE, Op, Trait } from "./doc";
import {
  GROUP_END,
  LIMIT_END,
  MODE_BITS,
  MODE_MASK,
  Mode,
  NO_LIMIT,
  WorkStack,
  nestedFrame,
} from "./stack";

export class Ruler {
  private readonly own = new WorkStack();

  constructor(
    private readonly limit: number,
    /** What the printer has yet to print. */
    private readonly rest: WorkStack,
  ) {}

  /** Whether a group's contents fit, leaving aside what follows the group. */
  groupFits(contents: Layout, column: number, frame: number): boolean {
    const { traits, width } = contents;
    if ((traits & Trait.Optimistic) === 0) {
      if (traits & Trait.Forced) return false;
      const overflows = width < MULTILINE && column + width > this.limit;
      if (overflows && traits & Trait.EndsAfterBreak) return false;
    }
    return this.measure(contents, column, frame, false, 0);
  }

  /** Whether `doc` fits together with the rest of the enclosing group, up to its next newline. */
  fitsWithRest(doc: Doc, column: number, frame: number, afterBreak: boolean): boolean {
    return this.measure(doc, column, frame, afterBreak, this.rest.size);
  }

  private measure(
    doc: Doc,
    column: number,
    frame: number,
    afterBreak: boolean,
    restSize: number,
  ): boolean {
    const { own, rest } = this;
    let limit = this.limit;
    own.size = 0;

    for (;;) {
      if (typeof doc === "string") {
        column += doc.length;
      } else {
        const mode: Mode = frame & MODE_MASK;
        const op = doc.op;
        const short = column + doc.width <= limit;

        if (op === Op.PessimisticGroup || (mode === Mode.AlwaysFlat && op < Op.GroupEnd)) {
          frame = (frame & ~MODE_MASK) | Mode.AlwaysFlat;
          if (short && op !== Op.Text) {
            if (doc.traits & Trait.Breakable) afterBreak = true;
            column += doc.width;
            doc = "";
            continue;
          }
          if (op === Op.Group || op === Op.OptimisticGroup || op === Op.PessimisticGroup) {
            doc = doc.first;
            continue;
          }
        }

        switch (op) {
          case Op.Concat:
            if (doc.third !== "") own.push(doc.third, frame);
            own.push(doc.second, frame);
            doc = doc.first;
            continue;
          case Op.Group:
            if (short && mode !== Mode.AlwaysBroken && (doc.traits & Trait.Optimistic) === 0) {
              column += doc.width;
              break;
            }
            own.push(GROUP_END, afterBreak ? 1 : 0);
            if (mode === Mode.Broken) frame &= ~MODE_MASK;
            doc = doc.first;
            continue;
          case Op.GroupEnd:
            afterBreak = frame === 1;
            break;
          case Op.OptimisticGroup:
            frame |= Mode.AlwaysBroken;
            doc = doc.first;
            continue;
          case Op.Break:
          case Op.FlexBreak:
            if (mode === Mode.Broken || mode === Mode.AlwaysBroken) return true;
            column += doc.width;
            afterBreak = true;
            break;
          case Op.Line:
          case Op.Lines:
            if (mode === Mode.Broken || mode === Mode.AlwaysBroken) return true;
            column = frame >> MODE_BITS;
            afterBreak = false;
            break;
          case Op.Nest:
            frame = nestedFrame(frame, doc.amount, column);
            doc = doc.first;
            continue;
          case Op.Force:
            if (mode !== Mode.AlwaysBroken) return false;
            doc = doc.first;
            continue;
          case Op.NestIfBroken:
            doc = doc.first;
            continue;
          case Op.Text:
            column += doc.width;
            break;
          case Op.Collapse:
            column = frame >> MODE_BITS;
            break;
          case Op.Unlimited:
            if (limit !== NO_LIMIT) {
              own.push(LIMIT_END, 0);
              limit = NO_LIMIT;
              frame &= ~MODE_MASK;
            }
            doc = doc.first;
            continue;
          case Op.LimitEnd:
            limit = this.limit;
            break;
        }
      }

      if (afterBreak && column > limit) return false;
      if (own.size > 0) {
        doc = own.docs[--own.size];
        frame = own.frames[own.size];
      } else if (restSize > 0) {
        doc = rest.docs[--restSize];
        frame = rest.frames[restSize];
        if (doc === GROUP_END) return afterBreak;
      } else {
        return true;
      }
    }
  }
}
