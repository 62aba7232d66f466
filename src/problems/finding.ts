/** A place in a file: a match of `search`, or code that a codemod left. */
export interface FileFinding {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  /** Just after the last character. */
  readonly endColumn: number;
  /** The source text there. */
  readonly text: string;
  /** The codemod's name and its reason. A match has neither. */
  readonly rule?: string;
  readonly message?: string;
  /** The source text of each hole of a pattern. */
  readonly holes?: Readonly<Record<string, string>>;
}
