/** Runs: neighbouring statements that are proved to be formatted, and so need no formatter. */

/**
 * Whole lines, from a statement to a statement. They are formatted if they are statements of a body
 * that belongs at `indent`, which `excerpt.ts` checks. The blank lines around a run depend on the
 * statements at its two ends, so it says what those are like.
 */
export interface Run {
  readonly start: number;
  /** The newline after its last line. */
  end: number;
  readonly indent: number;
  hasComments: boolean;
  /** Whether its first statement may take several lines. */
  readonly startsLong: boolean;
  /** Whether its last statement takes one line and is no attribute. */
  endsPlain: boolean;
  isBeforeBlank: boolean;
}

/** Gathers the runs of one body, as its statements are read. */
export class RunCollector {
  readonly all: Run[] = [];
  private current: Run | null = null;
  private hasMetComment = false;

  constructor(private readonly indent: number) {}

  get isOpen(): boolean {
    return this.current !== null;
  }

  addComment(): void {
    this.hasMetComment = true;
  }

  addStatement(start: number, isLong: boolean, hasComments: boolean): void {
    if (this.current === null) {
      this.hasMetComment = false;
      this.current = {
        start,
        end: start,
        indent: this.indent,
        hasComments: false,
        startsLong: isLong,
        endsPlain: false,
        isBeforeBlank: false,
      };
    }
    this.hasMetComment ||= hasComments;
  }

  /** Extends the current run to the statement just added. */
  mayEndAt(end: number, isPlain: boolean, isBeforeBlank: boolean): void {
    const run = this.current as Run;
    if (run.end === run.start) this.all.push(run);
    run.end = end;
    run.hasComments = this.hasMetComment;
    run.endsPlain = isPlain;
    run.isBeforeBlank = isBeforeBlank;
  }

  /** Ends the current run before something that cannot be part of one, but holds the `inner` runs. */
  interrupt(inner: readonly Run[]): void {
    this.current = null;
    for (const run of inner) this.all.push(run);
  }
}
