/** The printer: lays a document out within a width. */
import { type Doc, type Layout, Op, Trait } from "./doc";
import { Ruler } from "./fits";
import { GROUP_END, LIMIT_END, Mode, NO_LIMIT, WorkStack } from "./stack";
import { frameOf, indentOf, modeOf, nestedIndent } from "./stack";
import { textWidth } from "./width";

/** `oneLine` recurses, so it is only given documents too narrow to be deep. */
const WIDEST_SHORTCUT = 400;
const NEWLINE_BEFORE_TEXT = /\n(?!\r?\n)/g;
const NEWLINES = Array.from({ length: 64 }, (_, indent) => "\n" + " ".repeat(indent));

function newline(indent: number): string {
  return indent < NEWLINES.length ? NEWLINES[indent] : "\n" + " ".repeat(indent);
}

function oneLine(doc: Doc): string {
  while (typeof doc !== "string") {
    if (doc.op === Op.Concat) return oneLine(doc.first) + oneLine(doc.second) + oneLine(doc.third);
    doc = doc.first;
  }
  return doc;
}

/** The text so far. It holds newlines back while `collapseLines` is counting them. */
class Output {
  text = "";
  private mostNewlines = 0;
  private heldNewlines = 0;
  private heldIndent = 0;

  write(piece: string): void {
    if (this.mostNewlines > 0 && piece !== "") this.release();
    this.text += piece;
  }

  newline(indent: number): void {
    if (this.mostNewlines > 0) this.heldNewlines++;
    else this.text += newline(indent);
  }

  collapse(most: number, indent: number): void {
    this.release();
    this.mostNewlines = most;
    this.heldNewlines = 0;
    this.heldIndent = indent;
  }

  release(): void {
    if (this.mostNewlines === 0) return;
    const count = Math.min(this.heldNewlines, this.mostNewlines);
    for (let blank = 1; blank < count; blank++) this.text += "\n";
    this.text += count > 0 ? newline(this.heldIndent) : " ".repeat(this.heldIndent);
    this.mostNewlines = 0;
  }
}

function decide(
  ruler: Ruler,
  contents: Layout,
  column: number,
  indent: number,
  countsRest: boolean,
): Mode {
  if (countsRest)
    return ruler.groupFitsWithRest(contents, column, indent) ? Mode.Flat : Mode.Broken;
  if (!ruler.groupFits(contents, column, indent)) return Mode.Broken;
  const isOverfull =
    contents.traits & Trait.BreaksForSuffix && !ruler.allFits(contents, column, indent);
  return isOverfull ? Mode.Overfull : Mode.Flat;
}

/** The text of `doc`, with lines of at most `width` columns wherever a break allows. */
export function render(doc: Doc, width: number): string {
  const fullLimit = Math.min(width, NO_LIMIT) | 0;
  const rest = new WorkStack();
  const ruler = new Ruler(fullLimit, rest);
  const output = new Output();
  let limit = fullLimit;
  let column = 0;
  let frame = frameOf(0, Mode.Flat);

  for (;;) {
    if (typeof doc === "string") {
      output.write(doc);
      column += doc.length;
    } else {
      const mode = modeOf(frame);
      const broken = mode === Mode.Broken;
      const indent = indentOf(frame);
      switch (doc.op) {
        case Op.Concat:
          if (doc.third !== "") rest.push(doc.third, frame);
          rest.push(doc.second, frame);
          doc = doc.first;
          continue;
        case Op.Group:
        case Op.OptimisticGroup:
        case Op.PessimisticGroup:
        case Op.FollowingGroup: {
          const mustBreak = mode === Mode.Opened || (broken && doc.op === Op.FollowingGroup);
          const countsRest = doc.op === Op.OptimisticGroup && !broken;
          const isShort = doc.width <= WIDEST_SHORTCUT && column + doc.width <= limit;
          if (isShort && !countsRest && !mustBreak) {
            output.write(oneLine(doc));
            column += doc.width;
            break;
          }
          const contents = (doc = doc.first as Layout);
          let inner = mustBreak ? Mode.Broken : Mode.Flat;
          if (!mustBreak && limit !== NO_LIMIT)
            inner = decide(ruler, contents, column, indent, countsRest);
          frame = frameOf(indent, inner);
          rest.push(GROUP_END, 0);
          continue;
        }
        case Op.FlexBreak:
        case Op.FarFlexBreak:
          if (!broken || ruler.restFits(column + doc.width, doc.op === Op.FarFlexBreak)) {
            doc = doc.first;
            continue;
          }
          output.newline((column = indent));
          break;
        case Op.Break:
          if (!broken) {
            doc = doc.first;
            continue;
          }
          output.newline((column = indent));
          break;
        case Op.Line:
          output.newline((column = indent));
          break;
        case Op.Nest:
        case Op.NestIfBroken:
          if (broken || doc.op === Op.Nest) {
            frame = frameOf(nestedIndent(indent, doc.amount, column), mode);
          }
          doc = doc.first;
          continue;
        case Op.OptimisticMark:
          if (mode === Mode.Overfull) frame = frameOf(indent, Mode.Opened);
          doc = doc.first;
          continue;
        case Op.PessimisticMark:
        case Op.Force:
          doc = doc.first;
          continue;
        case Op.Text:
          output.write(doc.first as string);
          column += doc.width;
          break;
        case Op.Lines: {
          const lines = doc.first as string;
          column = indent;
          output.write(lines.replace(NEWLINE_BEFORE_TEXT, newline(column)));
          column += textWidth(lines.slice(lines.lastIndexOf("\n") + 1));
          break;
        }
        case Op.Collapse:
          output.collapse(doc.amount, (column = indent));
          break;
        case Op.Unlimited:
          if (limit !== NO_LIMIT) {
            rest.push(LIMIT_END, 0);
            limit = NO_LIMIT;
            frame = frameOf(indent, Mode.Flat);
          }
          doc = doc.first;
          continue;
        case Op.LimitEnd:
          limit = fullLimit;
          break;
        case Op.GroupEnd:
          break;
      }
    }

    if (rest.size === 0) break;
    doc = rest.docs[--rest.size];
    frame = rest.frames[rest.size];
  }
  output.release();
  return output.text;
}
