/**
 * Finds white space that formatting adds or removes where a reader would see it. Most of it does not
 * show. It does where two words or pictures touch in one version and are parted in the other, along
 * any way that the template can run:
 *
 *     item<%= if @many do %>s<% end %>       "item" touches "s"
 *     <%= for c <- @cs do %>{c}<% end %>     each `c` touches the next
 */
import type { EexBlock, OpenTag } from "../parse/nodes";
import type { Fault } from "./causes";
import { displayOf } from "./display";
import { type Outline, WHOLE } from "./outline";

/** A place where white space may stand. There is one at each end of a text. */
interface Gap {
  readonly kind: "gap";
  /** The index of the text. */
  readonly text: number;
  /** It is the `whole` of a text that has only comments and white space. */
  readonly edge: "start" | "end" | "whole";
  readonly isEmpty: boolean;
}

/** An EEx block: the page gets one of its branches. */
interface Choice {
  readonly kind: "choice";
  readonly branches: Run[];
  readonly repeats: boolean;
}

/** What goes onto the page, in order. A `word` is anything inline, and a `wall` ends a line of them. */
type Run = (Gap | Choice | "word" | "wall")[];

const REPEATS = /^(?:for\b|Enum\.|Stream\.)|\|>\s*Enum\./;
const MAY_BE_SKIPPED = /^(?:if|unless|with)\b/;
const SPACE = /[ \t\n\f\r]/;
const WORD = /[^ \t\n\f\r]/;

class PageReader {
  readonly gaps: Gap[] = [];
  private index = 0;
  private isInComment = false;

  constructor(private readonly outline: Outline) {}

  /** Reads up to the end of the current element or branch, and past the tag that ends it. */
  read(run: Run, parent: OpenTag | null): Run {
    for (const { entries } = this.outline; this.index < entries.length;) {
      const entry = entries[this.index++];
      if (entry.kind === "close" || entry.kind === "ending") break;
      if (entry.kind === "text") this.addText(run, this.outline.written(entry));
      else if (entry.kind === "head") run.push(this.choice(entry.node, parent));
      else if (entry.kind === "open") this.addElement(run, entry.node.open, parent);
      else if (entry.kind === "expression" && !this.isInComment) {
        if (entry.node.kind === "curly" || entry.node.marker === "=") run.push("word");
      }
    }
    return run;
  }

  private withoutComments(text: string): string {
    let shown = "";
    for (let at = 0; ; this.isInComment = !this.isInComment) {
      const sign = this.isInComment ? "-->" : "<!--";
      const found = text.indexOf(sign, at);
      if (!this.isInComment) shown += text.slice(at, found < 0 ? undefined : found);
      if (found < 0) return shown;
      at = found + sign.length;
    }
  }

  private addText(run: Run, written: string): void {
    const shown = this.withoutComments(written);
    const text = this.index - 1;
    const gap = (edge: Gap["edge"], character = ""): Gap => ({
      kind: "gap",
      text,
      edge,
      isEmpty: !SPACE.test(character),
    });
    const steps: Run = WORD.test(shown)
      ? [gap("start", shown[0]), "word", gap("end", shown.at(-1))]
      : [gap("whole", shown[0])];
    run.push(...steps);
    this.gaps.push(...steps.filter((step): step is Gap => step !== "word"));
  }

  private addElement(run: Run, tag: OpenTag, parent: OpenTag | null): void {
    const display = displayOf(tag, parent);
    if (display === "box") run.push("word");
    if (display !== "inline") run.push("wall");
    if (!tag.standsAlone) this.read(run, tag);
    // A `<!--` in a script starts no comment.
    this.isInComment = false;
    if (display !== "inline") run.push("wall");
    if (display === "box") run.push("word");
  }

  private choice({ head, branches: written }: EexBlock, parent: OpenTag | null): Choice {
    const branches: Run[] = [];
    written.forEach(({ enders }, index) => {
      const run = this.read([], parent);
      const isBeforeClauses =
        index === 0 && /^(?:case|cond)\b/.test(head.code.text) && enders[0].role === "continues";
      if (!isBeforeClauses) branches.push(run);
    });
    const repeats = REPEATS.test(head.code.text);
    if (repeats || (written.length === 1 && MAY_BE_SKIPPED.test(head.code.text))) branches.push([]);
    return { kind: "choice", branches, repeats };
  }
}

/**
 * Walks `run` one way, and adds to `reached` each empty gap that a word can directly precede.
 * `isAtWord` says whether one can precede the run, and the result whether one can end it.
 */
function walk(run: Run, isBackward: boolean, isAtWord: boolean, reached: Set<Gap> | null): boolean {
  for (const step of isBackward ? run.toReversed() : run) {
    if (typeof step === "string") {
      isAtWord = step === "word";
    } else if (step.kind === "gap") {
      isAtWord &&= step.isEmpty;
      if (isAtWord) reached?.add(step);
    } else {
      const through = (isEntered: boolean, found: Set<Gap> | null): boolean =>
        step.branches.map((branch) => walk(branch, isBackward, isEntered, found)).includes(true);
      // A loop's body also follows itself.
      const followsItself: boolean = step.repeats && reached !== null && through(false, null);
      isAtWord = through(isAtWord || followsItself, reached);
    }
  }
  return isAtWord;
}

interface Page {
  readonly gaps: readonly Gap[];
  /** Whether words can touch each other across this gap. */
  readonly joinsWords: (gap: Gap) => boolean;
}

function pageOf(outline: Outline): Page {
  const reader = new PageReader(outline);
  const run = reader.read([], null);
  const [afterWord, beforeWord] = [new Set<Gap>(), new Set<Gap>()];
  walk(run, false, false, afterWord);
  walk(run, true, false, beforeWord);
  return { gaps: reader.gaps, joinsWords: (gap) => afterWord.has(gap) && beforeWord.has(gap) };
}

/** The smallest piece that keeps a gap as it is when it is left as written. */
function ownerOf(outline: Outline, { text, edge }: Gap): number {
  const { entries } = outline;
  const written = outline.written(entries[text]);
  const { parent } = entries[text];
  const pieceOf = (index: number): number => {
    if (index < 0 || index >= entries.length) return WHOLE;
    return entries[index].kind === "attribute" ? entries[index].parent : outline.pieceAt(index);
  };
  const [before, after] = [pieceOf(text - 1), pieceOf(text + 1)];
  if ((edge !== "end" && before === parent) || (edge !== "start" && after === parent))
    return parent;
  if (written.includes("<!--")) return text;
  if (edge !== "whole") return edge === "start" ? before : after;
  return entries[after].kind === "open" && entries[before].kind !== "open" ? before : after;
}

/** The outlines must have the same tags and words. */
export function gapFaults(before: Outline, after: Outline): Fault[] {
  const [old, fresh] = [pageOf(before), pageOf(after)];
  const faults: Fault[] = [];
  old.gaps.forEach((gap, index) => {
    const changed = fresh.gaps[index];
    if (gap.isEmpty === changed.isEmpty) return;
    if (old.joinsWords(gap)) faults.push({ index: ownerOf(before, gap), cause: "addedSpace" });
    if (fresh.joinsWords(changed)) faults.push({ index: ownerOf(before, gap), cause: "lostSpace" });
  });
  return faults;
}
