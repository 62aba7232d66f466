/**
 * Code with a short placeholder in the place of each run, so that the formatter sees only the rest.
 *
 *     defmodule Cart do          defmodule Cart do
 *       alias Shop.Item            _0run0
 *       alias Shop.Price
 *                                  def new,do: []
 *       def new,do: []           end
 *     end
 *
 * Statements on lines of their own are laid out by their indentation alone, and the layout around
 * them depends only on their two ends and on whether they hold a comment. So formatting the excerpt
 * and putting the runs back gives the same bytes as formatting everything, provided that each
 * placeholder passes two checks: one in the excerpt's tree, and one in its formatted text.
 */
import { type ParsedSource, ScannedSource } from "../parser/parse";
import { Char } from "../tokenizer/characters";
import { MAX_NESTING } from "../tokenizer/error";
import { DEEPEST_IN_EXCERPT } from "./depth";
import { PLACEHOLDER_PREFIX, findPlaceholders } from "./placeholders";
import type { Run } from "./runs";
import type { Skim } from "./skim";

/** Elixir puts an interpolation with no code on line 1, which moves the comments above it. */
export const EMPTY_INTERPOLATION = /#\{[\s;#}]/;

/** A `?` can take the newline after it for its character, which then only looks like a blank line. */
const ENDS_IN_NEWLINE_CHARACTER = /(?<!\w)\?\\?\n\n$/;

/** The file that an excerpt is taken from. */
type Whole = Pick<Skim, "slice" | "limit" | "style">;

/** A run that is left out. */
interface Omission {
  readonly run: Run;
  readonly name: string;
  /** The lines that stand for the run, without the last newline. */
  readonly placeholder: string;
  /** Whether it is the first statement of its body. The tree shows that. */
  isFirst: boolean;
}

function spacesIn(text: string, start: number): number {
  let at = start;
  while (text.charCodeAt(at) === Char.Space) at++;
  return at - start;
}

/**
 * Whether the placeholder is at `start`, with the blank lines around it that the run would get. Each
 * end of the run must be like the placeholder, or have no neighbour, or have a blank line anyway.
 */
function standsAt(text: string, start: number, { run, placeholder, isFirst }: Omission): boolean {
  const end = start + placeholder.length;
  const hasOwnLines = (start === 0 || text[start - 1] === "\n") && text[end] === "\n";
  if (!hasOwnLines || !text.startsWith(placeholder, start)) return false;
  const above = text.slice(Math.max(start - 5, 0), start);
  const isAfterBlank = above.endsWith("\n\n") && !ENDS_IN_NEWLINE_CHARACTER.test(above);
  const isBeforeBlank = text[end + 1] === "\n";
  const next = end + (isBeforeBlank ? 2 : 1);
  const isLast = next === text.length || spacesIn(text, next) < run.indent;
  return (
    (!run.startsLong || isFirst || isAfterBlank) &&
    (run.endsPlain || isLast || (run.isBeforeBlank && isBeforeBlank))
  );
}

export class Excerpt {
  readonly text: string;
  private readonly omissions: Omission[] = [];

  /** The lines from `start` to the newline at `end`, less the `runs`. */
  constructor(
    private readonly whole: Whole,
    start: number,
    end: number,
    runs: readonly Run[],
  ) {
    let text = "";
    let hasLookalike = false;
    const copy = (from: number, to: number): void => {
      const piece = whole.slice(from, to);
      hasLookalike ||= piece.includes(PLACEHOLDER_PREFIX);
      text += piece;
    };
    let copied = start;
    for (const run of runs) {
      // Two guesses at a statement can find the same run. No text may be left out twice.
      if (run.start < copied || run.end > end + 1) continue;
      const name = PLACEHOLDER_PREFIX + this.omissions.length;
      const margin = " ".repeat(run.indent);
      const line = margin + name;
      if (line.length > whole.limit) continue;
      const placeholder = run.hasComments ? `${line}\n${margin}#\n${line}` : line;
      this.omissions.push({ run, name, placeholder, isFirst: false });
      copy(copied, run.start);
      text += placeholder;
      copied = run.end;
    }
    copy(copied, end + 1);
    // Code that happens to look like a placeholder must not be taken for one.
    if (hasLookalike) this.omissions = [];
    this.text = hasLookalike ? whole.slice(start, end + 1) : text;
  }

  /** Throws `ElixirSyntaxError`. */
  read(): ScannedSource {
    return new ScannedSource(this.text, {
      depth: MAX_NESTING - DEEPEST_IN_EXCERPT,
      style: this.whole.style,
    });
  }

  /** The first check. It gives the runs whose placeholders are not statements of a body. */
  misplacedInTree({ quoted }: ParsedSource): Run[] {
    const misplaced: Run[] = [];
    if (this.omissions.length === 0) return misplaced;
    const sightings = findPlaceholders(quoted, this.whole.style);
    for (const omission of this.omissions) {
      const { run, name } = omission;
      const sighting = sightings.get(name);
      if (sighting?.count === (run.hasComments ? 2 : 1)) omission.isFirst = sighting.isFirst;
      else misplaced.push(run);
    }
    return misplaced;
  }

  /** The second check. It gives the runs that would not come out as they are in the `formatted` excerpt. */
  misplacedInText(formatted: string): Run[] {
    const starts = this.startsIn(formatted);
    return this.omissions
      .filter((omission, index) => !standsAt(formatted, starts[index], omission))
      .map(({ run }) => run);
  }

  /** The `formatted` excerpt with its runs put back. Both checks must have passed. */
  restore(formatted: string, textOf: (run: Run) => string): string {
    const starts = this.startsIn(formatted);
    let text = "";
    let copied = 0;
    this.omissions.forEach(({ run, placeholder }, index) => {
      text += formatted.slice(copied, starts[index]) + textOf(run);
      copied = starts[index] + placeholder.length;
    });
    return text + formatted.slice(copied);
  }

  /** Where each placeholder's line starts, if it has kept its indentation. */
  private startsIn(formatted: string): number[] {
    let at = 0;
    return this.omissions.map(({ run, name }) => {
      at = formatted.indexOf(name, at);
      return at < run.indent ? formatted.length : at - run.indent;
    });
  }
}
