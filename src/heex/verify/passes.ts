/**
 * Formats a template until it is stable, and checks each pass. When a pass would harm the page, or
 * the passes never end, it starts again with the smallest piece around each fault left as written.
 */
import { styleOf } from "../../styles/style";
import { ElixirSyntaxError } from "../../tokenizer/error";
import { MAX_PASSES } from "../../verify/settle";
import { layOut } from "../format";
import type { Keeps } from "../layout/formatter";
import type { HeexOptions } from "../options";
import type { Attribute, TemplateNode } from "../parse/nodes";
import type { Template } from "../parse/parse";
import type { Cause, Fault } from "./causes";
import { findFaults } from "./compare";
import { hazardOf } from "./hazards";
import { Outline, WHOLE, parseWhole } from "./outline";

/** A pass changed the entry at `index` in a way that only a bug in exfmt explains. */
export class Unexplained {
  constructor(
    readonly index: number,
    readonly harm: string,
  ) {}

  static unreadable(index: number): Unexplained {
    return new Unexplained(index, "would give text that does not parse");
  }
}

/** One version of the template. Most never need an outline, because they are formatted already. */
class Draft {
  readonly template: Template;
  private outlined: Outline | null = null;

  constructor(
    readonly text: string,
    options: HeexOptions,
  ) {
    this.template = parseWhole(text, options);
  }

  get outline(): Outline {
    return (this.outlined ??= new Outline(this.template));
  }
}

/** A stable text, and the pieces that were left as written to get it. */
export interface Outcome {
  readonly text: string;
  readonly left: readonly Fault[];
}

/** The pieces that still differ between two passes. A text grows through the element around it. */
function unstablePieces(before: Outline, after: Outline): Fault[] {
  const indices = before.entries.flatMap((entry, index) => {
    if (entry.kind === "open" || before.written(entry) === after.written(after.entries[index]))
      return [];
    return [entry.kind === "text" ? entry.parent : before.pieceAt(index)];
  });
  return (indices.length > 0 ? indices : [WHOLE]).map((index) => ({ index, cause: "unstable" }));
}

class Passes {
  /** The pieces to leave as written, by their index in the outline. */
  private readonly kept = new Map<number, Cause>();

  constructor(
    private readonly first: Draft,
    private readonly options: HeexOptions,
    private readonly ending: string,
  ) {}

  run(): Outcome {
    for (;;) {
      const result = this.attempt();
      if (!Array.isArray(result)) return result;
      // A piece that is kept already was not enough, so the one around it is next.
      const wider = result.map(({ index, cause }) => {
        while (this.kept.has(index)) index = this.first.outline.entries[index].parent;
        return { index, cause };
      });
      const whole = wider.find(({ index }) => index === WHOLE);
      if (whole) return { text: this.first.text, left: [whole] };
      for (const { index, cause } of wider) if (!this.kept.has(index)) this.kept.set(index, cause);
    }
  }

  private attempt(): Outcome | Fault[] {
    let draft = this.first;
    for (let pass = 1; ; pass++) {
      const left = new Map<number, Cause>();
      const text = this.layOut(draft, left);
      if (text === draft.text)
        return { text, left: left.size === 0 ? [] : this.indexed(draft, left) };
      const next = this.read(text, draft);
      const faults = findFaults(draft.outline, next.outline, this.options);
      if (!Array.isArray(faults)) throw new Unexplained(faults.index, "would change its content");
      if (faults.length > 0) return faults;
      if (pass === MAX_PASSES) return unstablePieces(draft.outline, next.outline);
      draft = next;
    }
  }

  /** One pass. The pieces that it leaves go into `left`, by the offset where they start. */
  private layOut(draft: Draft, left: Map<number, Cause>): string {
    const { options } = this;
    const keptAt = new Map<number, Cause>();
    for (const [index, cause] of this.kept) keptAt.set(draft.outline.entries[index].start, cause);
    const f = { source: draft.template.source, options, style: styleOf(options).liveView };
    // A comment with EEx in it is one piece, and is kept for anything inside it.
    const causeOf = (piece: TemplateNode | Attribute): Cause | undefined =>
      piece.kind === "text" && piece.comment === "opens"
        ? [...keptAt].find(([start]) => start >= piece.start && start < piece.end)?.[1]
        : keptAt.get(piece.start);
    const keeps: Keeps = (piece) => {
      const cause = hazardOf(f, piece) ?? causeOf(piece);
      if (cause) left.set(piece.start, cause);
      return cause !== undefined;
    };
    return layOut(draft.template, options, this.ending, keeps);
  }

  private read(text: string, before: Draft): Draft {
    try {
      return new Draft(text, this.options);
    } catch (error) {
      if (!(error instanceof ElixirSyntaxError)) throw error;
      // The texts agree up to the fault, apart from their white space.
      const length = text.slice(0, error.offset).replace(/\s+/g, "").length;
      let seen = 0;
      const index = before.outline.entries.findIndex((entry) => {
        if (entry.kind !== "attribute")
          seen += before.outline.written(entry).replace(/\s+/g, "").length;
        return seen > length;
      });
      throw Unexplained.unreadable(index);
    }
  }

  private indexed({ outline }: Draft, left: ReadonlyMap<number, Cause>): Fault[] {
    return outline.entries.flatMap(({ start, end }, index) => {
      const cause = start < end && left.get(start);
      return cause ? [{ index, cause }] : [];
    });
  }
}

/**
 * The result gives itself again, with the same pieces left. Throws `ElixirSyntaxError` or
 * `Unexplained`.
 */
export function runPasses(original: string, options: HeexOptions, ending: string): Outcome {
  let text = original;
  // A later run starts with nothing kept, and may choose other pieces now that the rest has moved.
  for (let run = 0; run < MAX_PASSES; run++) {
    const outcome = new Passes(new Draft(text, options), options, ending).run();
    if (outcome.left.length === 0 || outcome.text === text) return outcome;
    text = outcome.text;
  }
  return { text: original, left: [{ index: WHOLE, cause: "unstable" }] };
}
