/**
 * Decides whether text fits on its line.
 *
 * A ruler moves a column along documents in one of two ways. `across` goes over a document that is
 * to stay on the line. `upToBreak` goes into one that will break, where the first break ends the
 * line and so settles the question. A group inside a broken one gets a try at staying on the line,
 * and an optimistic group is taken to break, so each way hands such a group to the other.
 *
 * Passing the limit counts only after a break that was not taken, in the text's own group or in
 * one around it. With no such break, there would be nothing to gain.
 */
import { type Doc, Layout, MULTILINE, Op, Trait, isGroup } from "./doc";
import { GROUP_END, Mode, NO_LIMIT, WorkStack, indentOf, modeOf, nestedIndent } from "./stack";

const enum Verdict {
  Fits,
  TooLong,
  /** The line goes on after the document. */
  Open,
}

/** How `across` takes the optimistic parts of a document. */
const enum Hanging {
  /** The line may end at the first break of one. */
  Allowed,
  /** They must fit too, and all groups count as one. This is so inside a pessimistic group. */
  Flattened,
  /** They must fit too. This is so inside a pessimistic mark. */
  Hidden,
  /** They must fit too, but their forced breaks are no obstacle. */
  Followed,
}

/** A group's breaks say nothing of the text after it, so its end brings back what held before it. */
const END_AFTER_BREAK = new Layout(Op.GroupEnd, MULTILINE, 0, 0, "", "", "");
const END_BEFORE_BREAK = new Layout(Op.GroupEnd, MULTILINE, 0, 0, "", "", "");

const isBreak = ({ op }: Layout): boolean =>
  op === Op.Break || op === Op.FlexBreak || op === Op.FarFlexBreak;
const isOptimistic = ({ op }: Layout): boolean =>
  op === Op.OptimisticGroup || op === Op.OptimisticMark;
const isLine = ({ op }: Layout): boolean => op === Op.Line || op === Op.Lines;

export class Ruler {
  /** The documents still to measure, with their indents. The walks share it, each above the last. */
  private readonly pending = new WorkStack();
  private column = 0;
  private hasPassedBreak = false;

  constructor(
    private limit: number,
    /** What the printer has yet to print. */
    private readonly rest: WorkStack,
  ) {}

  /** Whether a group's contents fit, leaving aside what follows the group. */
  groupFits(contents: Layout, column: number, indent: number): boolean {
    const { traits, width } = contents;
    if ((traits & Trait.Optimistic) === 0) {
      if (traits & Trait.Forced) return false;
      const overflows = width < MULTILINE && column + width > this.limit;
      if (overflows && traits & Trait.EndsAfterBreak) return false;
    }
    this.start(column, false);
    return this.across(contents, indent, Hanging.Allowed) !== Verdict.TooLong;
  }

  /** Whether every line of a group's contents fits, with no optimistic mark to end it early. */
  allFits(contents: Layout, column: number, indent: number): boolean {
    this.start(column, false);
    return this.across(contents, indent, Hanging.Followed) !== Verdict.TooLong;
  }

  /** Whether a group's contents fit together with what follows them on the line. */
  groupFitsWithRest(contents: Doc, column: number, indent: number): boolean {
    this.start(column, false);
    return this.withRest(this.across(contents, indent, Hanging.Allowed), false);
  }

  /** Whether what follows a flexible break fits, if the break is not taken and ends at `column`. */
  restFits(column: number, passesGroupEnd: boolean): boolean {
    this.start(column, true);
    return this.withRest(column > this.limit ? Verdict.TooLong : Verdict.Open, passesGroupEnd);
  }

  private start(column: number, hasPassedBreak: boolean): void {
    this.pending.size = 0;
    this.column = column;
    this.hasPassedBreak = hasPassedBreak;
  }

  /** Goes on through the printer's documents, to the end of the line or of the enclosing group. */
  private withRest(verdict: Verdict, passesGroupEnd: boolean): boolean {
    const { docs, frames, size } = this.rest;
    for (let index = size - 1; verdict === Verdict.Open && index >= 0; index--) {
      const doc = docs[index];
      if (doc === GROUP_END) {
        if (passesGroupEnd) continue;
        return this.hasPassedBreak;
      }
      const indent = indentOf(frames[index]);
      const mode = modeOf(frames[index]);
      verdict =
        mode === Mode.Broken || mode === Mode.Opened
          ? this.upToBreak(doc, indent, mode === Mode.Opened)
          : this.across(doc, indent, Hanging.Allowed);
    }
    return verdict !== Verdict.TooLong;
  }

  private across(root: Doc, rootIndent: number, hanging: Hanging): Verdict {
    const { pending } = this;
    const floor = pending.size;
    const countedBreaks = hanging === Hanging.Flattened ? Trait.Breakable : Trait.OwnBreak;
    const mayEndLine = hanging === Hanging.Allowed ? Trait.Optimistic : 0;
    pending.push(root, rootIndent);
    while (pending.size > floor) {
      const doc = pending.docs[--pending.size];
      const indent = pending.frames[pending.size];
      let verdict = Verdict.Open;
      if (typeof doc === "string") {
        this.column += doc.length;
      } else if (this.column + doc.width <= this.limit && (doc.traits & mayEndLine) === 0) {
        this.column += doc.width;
        if (doc.traits & countedBreaks) this.hasPassedBreak = true;
      } else if (isBreak(doc) || (doc.op === Op.Force && hanging !== Hanging.Followed)) {
        verdict = Verdict.TooLong;
      } else if (isLine(doc)) {
        this.column = indent;
        this.hasPassedBreak = false;
      } else if (hanging === Hanging.Flattened && isGroup(doc)) {
        pending.push(doc.first, indent);
      } else if (hanging === Hanging.Allowed && isOptimistic(doc)) {
        verdict = this.upToBreak(doc.first, indent, true);
      } else {
        verdict = this.enter(doc, indent);
      }
      if (verdict !== Verdict.Open) return verdict;
      if (this.isPastLimit()) return Verdict.TooLong;
    }
    return Verdict.Open;
  }

  /** With `entersGroups`, the groups inside `root` are taken to break too. */
  private upToBreak(root: Doc, rootIndent: number, entersGroups: boolean): Verdict {
    const { pending } = this;
    const floor = pending.size;
    pending.push(root, rootIndent);
    while (pending.size > floor) {
      const doc = pending.docs[--pending.size];
      const indent = pending.frames[pending.size];
      let verdict = Verdict.Open;
      if (typeof doc === "string") {
        this.column += doc.length;
      } else if (isBreak(doc) || isLine(doc)) {
        verdict = Verdict.Fits;
      } else if (!entersGroups && (doc.op === Op.Force || isOptimistic(doc) || isGroup(doc))) {
        verdict = this.across(doc, indent, Hanging.Allowed);
      } else {
        verdict = this.enter(doc, indent);
      }
      if (verdict !== Verdict.Open) return verdict;
      if (this.isPastLimit()) return Verdict.TooLong;
    }
    return Verdict.Open;
  }

  private isPastLimit(): boolean {
    return this.hasPassedBreak && this.column > this.limit;
  }

  /** Takes one step into a document that is measured alike in both ways. */
  private enter(doc: Layout, indent: number): Verdict {
    const { pending } = this;
    switch (doc.op) {
      case Op.Concat:
        if (doc.third !== "") pending.push(doc.third, indent);
        pending.push(doc.second, indent);
        break;
      case Op.Group:
      case Op.FollowingGroup:
        pending.push(this.hasPassedBreak ? END_AFTER_BREAK : END_BEFORE_BREAK, indent);
        break;
      case Op.GroupEnd:
        this.hasPassedBreak = doc === END_AFTER_BREAK;
        return Verdict.Open;
      case Op.PessimisticGroup:
        return this.across(doc.first, indent, Hanging.Flattened);
      case Op.PessimisticMark:
        return this.across(doc.first, indent, Hanging.Hidden);
      case Op.Nest:
        indent = nestedIndent(indent, doc.amount, this.column);
        break;
      case Op.Text:
        this.column += doc.width;
        return Verdict.Open;
      case Op.Collapse:
        this.column = indent;
        return Verdict.Open;
      case Op.Unlimited:
        if (this.limit !== NO_LIMIT) return this.withoutLimit(doc.first, indent);
    }
    pending.push(doc.first, indent);
    return Verdict.Open;
  }

  private withoutLimit(doc: Doc, indent: number): Verdict {
    const { limit } = this;
    this.limit = NO_LIMIT;
    const verdict = this.across(doc, indent, Hanging.Allowed);
    this.limit = limit;
    return verdict;
  }
}
