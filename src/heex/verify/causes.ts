/** Why a piece of a template is left as written, and what its author can do about that. */
import { type Outline, WHOLE } from "./outline";

const NO_FORMAT = "add `phx-no-format` to the tag around it";

const CAUSES = {
  unstable: [
    "LiveView's formatter changes it again on every run",
    "Start and end its content on lines of their own, or add `phx-no-format` to the tag",
  ],
  addedSpace: [
    "formatting would add a space that shows on the page",
    `If a space does no harm there, write one; otherwise ${NO_FORMAT}`,
  ],
  lostSpace: [
    "formatting would remove a space that shows on the page",
    "Move the space outside the tag, or write it as `&#32;`",
  ],
  shownWhiteSpace: [
    "its style shows white space, which formatting would change",
    "Add `phx-no-format` to the tag",
  ],
  specialSpace: [
    "formatting would drop a no-break space, or another special space, at the edge of a line",
    "Write it as a character reference, such as `&nbsp;`",
  ],
  scriptText: [
    "formatting would change the white space of a text that spans lines in it",
    "Write the text on one line, or move it to a file of its own",
  ],
  legacyComment: [
    "LiveView's formatter drops a comment that is written `<%# ... %>`",
    "Write `<%!-- ... --%>`",
  ],
  quotedEex: [
    "LiveView's formatter turns `<%%` into `<%`, which starts code",
    'Write `&lt;%`, or `<%= raw("<") %>%` in a script',
  ],
  plainBraces: [
    "LiveView's formatter would write it as `{...}`, which is plain text here",
    `Set \`migrate_eex_to_curly_interpolation: false\`, or ${NO_FORMAT}`,
  ],
  looseBrace: [
    "a brace or a backslash in its code would move the end of `{...}`",
    "Move the code into a function",
  ],
  countedVoid: [
    "closing it with `/>` would change where `phx-no-curly-interpolation` ends",
    "Write the `/>` yourself, and check the braces that follow",
  ],
  joinedTags: [
    "LiveView's formatter would run `else` and the clause after it together",
    "Put the clause on the next line, with no comment between them",
  ],
  mismatchedTag: [
    "its closing tag has another name, which LiveView's formatter would replace",
    "Close it with its own name",
  ],
  printedBlock: [
    "this release of LiveView's formatter would make it print, by writing `<%=` for `<%`",
    "Update LiveView, or write `<%=` if it should print",
  ],
  characterReference: [
    "without its braces the browser would decode the `&` in it",
    "Write the value in plain quotes, with `&amp;` for each `&`",
  ],
  unwrappedString: [
    "without its braces the string would mean something else",
    "Move the string into an assign or a function",
  ],
  code: [
    "formatting would change what its code means",
    "Move the code into an assign or a function",
  ],
} as const;

export type Cause = keyof typeof CAUSES;

/** What formatting would do to the entry at `index` of an outline. */
export interface Fault {
  readonly index: number;
  readonly cause: Cause;
}

/** The entry at `index` has changed in a way that no layout of LiveView's explains. */
export interface Mismatch {
  readonly index: number;
  readonly cause: "mismatch";
}

function nameOf(outline: Outline, index: number): string {
  if (index === WHOLE) return "template";
  const { kind, node } = outline.entries[index];
  if (kind === "open") return `\`<${node.open.name}>\``;
  return kind === "head" ? "block" : kind;
}

export function noteFor(outline: Outline, { index, cause }: Fault): string {
  const [reason, remedy] = CAUSES[cause];
  return `left this ${nameOf(outline, index)} as written, because ${reason}. ${remedy}`;
}
