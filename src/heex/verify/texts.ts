/** Compares the text between two tags with what formatting made of it. */
import { isForeign, isPreformatted } from "../parse/nodes";
import type { Fault, Mismatch } from "./causes";
import { shownWhiteSpace } from "./display";
import { type Outline, WHOLE } from "./outline";

/** HTML's own white space, which does not take in the no-break space. */
const SPACES = /[ \t\n\f\r]+/g;
/** What Elixir trims as white space, though HTML shows it. */
const SPECIAL_SPACE = /[^\S \t\n\f\r]|\x85/;

const wordsOf = (text: string): string => text.replace(SPACES, " ").replace(/^ | $/g, "");
const inkOf = (text: string): string => text.replace(/[\s\x85]+/g, "");
/** Says at which of its ends a text has white space. */
const edgesOf = (text: string): string =>
  [text.slice(0, 1), text.slice(-1)].map((edge) => edge.search(SPACES)).join();
const withoutIndentation = (text: string): string =>
  text.replace(SPACES, (run) => run.replace(/[^\n]/g, "") || " ");

/** A newline can end a statement or a comment, so those of a script count, though not how many. */
function scriptLines(outline: Outline, index: number, script: number): string {
  const { entries } = outline;
  let text = outline
    .written(entries[index])
    .replace(SPACES, (run) => (run.includes("\n") ? "\n" : " "));
  const { kind, parent } = entries[index - 1];
  if (index - 1 === script || (kind === "attribute" && parent === script)) text = text.trimStart();
  return entries[index + 1].kind === "close" ? text.trimEnd() : text;
}

/** Holds a text to the rule of the nearest element that has one. `undefined` if none has. */
function byEnclosingElement(
  before: Outline,
  after: Outline,
  index: number,
): Fault | null | undefined {
  for (let at = before.entries[index].parent; at !== WHOLE; at = before.entries[at].parent) {
    const { kind, node } = before.entries[at];
    if (kind !== "open") continue;
    if (isForeign(node.open.name)) {
      const isSame = scriptLines(before, index, at) === scriptLines(after, index, at);
      return isSame ? null : { index: at, cause: "scriptText" };
    }
    if (isPreformatted(node.open)) return { index: at, cause: "shownWhiteSpace" };
    const shown = shownWhiteSpace(node.open);
    if (shown === "none") break;
    if (shown === null) continue;
    const [old, fresh] = [before, after].map((outline) => outline.written(outline.entries[index]));
    const isSame = shown === "newlines" && withoutIndentation(old) === withoutIndentation(fresh);
    return isSame ? null : { index: at, cause: "shownWhiteSpace" };
  }
  return undefined;
}

/** `"gaps"` means that the words are the same, but white space may have come or gone beside them. */
export function compareTexts(
  before: Outline,
  after: Outline,
  index: number,
): Fault | Mismatch | "gaps" | null {
  const old = before.written(before.entries[index]);
  const fresh = after.written(after.entries[index]);
  if (old === fresh) return null;
  if (wordsOf(old) !== wordsOf(fresh)) {
    const lostOnlySpace = SPECIAL_SPACE.test(old) && inkOf(old) === inkOf(fresh);
    return { index, cause: lostOnlySpace ? "specialSpace" : "mismatch" };
  }
  const fault = byEnclosingElement(before, after, index);
  if (fault !== undefined) return fault;
  // A comment at the edge hides the gap that counts.
  return old.includes("--") || edgesOf(old) !== edgesOf(fresh) ? "gaps" : null;
}
