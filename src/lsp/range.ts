/**
 * Formats some lines of a file: the whole is formatted, and only the edits on those lines are kept.
 *
 * Some edits need each other, as do a call's two new parentheses or the lines of a heredoc. So the
 * result must format to the same text as the original does, and until it does the range grows.
 */
import { type LanguageName, LANGUAGES } from "../languages/index";
import { type Kind, type Node, type Quoted, isNode } from "../quoted/node";
import { childrenOf } from "../quoted/walking/rebuild";
import { type Edit, type Span, applyEdits, editsBetween, wholeLines } from "./edits";

const TEXTS: Kind[] = ["string", "interpolatedString", "charlist", "interpolatedCharlist", "sigil"];

/** Edits that share a line, or that join lines. Its span is those lines. */
interface Group extends Span {
  end: number;
  readonly edits: Edit[];
}

function groupsOf(text: string, edits: readonly Edit[]): Group[] {
  const groups: Group[] = [];
  for (const edit of edits) {
    // An edit that takes away the end of a line pulls the next line up, which involves that one.
    const isJoin = !edit.text.includes("\n") && edit.start > 0 && text[edit.start - 1] !== "\n";
    const start = Math.min(edit.start, text.length - 1);
    const lines = wholeLines(text, { start, end: edit.end + (isJoin ? 1 : 0) });
    const last = groups.at(-1);
    if (last && lines.start < last.end) {
      last.end = Math.max(last.end, lines.end);
      last.edits.push(edit);
    } else {
      groups.push({ ...lines, edits: [edit] });
    }
  }
  return groups;
}

/** The expressions that an end of `range` cuts through, smallest first. */
function expressionsCutBy(tree: Node, range: Span): Node[] {
  const isCut = ({ start, end }: Span): boolean =>
    [range.start, range.end].some((offset) => start < offset && offset < end);
  const cut: Node[] = [];
  for (const pending: Quoted[] = [tree]; pending.length > 0;) {
    const quoted = pending.pop() as Quoted;
    if (isNode(quoted) && isCut(quoted)) cut.push(quoted);
    for (const child of childrenOf(quoted)) pending.push(child);
  }
  return cut.sort((a, b) => a.end - a.start - (b.end - b.start));
}

function hull(a: Span, b: Span): Span {
  return { start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) };
}

/** What to add to `range`, step by step. A template has no Elixir tree to go by. */
function* surroundings(
  text: string,
  language: LanguageName,
  range: Span,
  groups: readonly Group[],
): Generator<Span> {
  const tree = LANGUAGES[language].tree?.(text);
  const cut = tree ? expressionsCutBy(tree, range) : [];
  // A heredoc with only some of its lines moved may mean the same, but Elixir warns about it.
  const isMovingText = ({ kind, end }: Node): boolean =>
    TEXTS.includes(kind) && groups.some((lines) => lines.start < end && end <= lines.end);
  yield cut.filter(isMovingText).reduce<Span>(hull, range);
  yield* cut;
  for (let margin = 1; margin < text.length; margin *= 4) {
    yield { start: range.start - margin, end: range.end + margin };
  }
}

/** `format` throws for text that is not valid. */
export function editsWithin(
  text: string,
  language: LanguageName,
  selection: Span,
  format: (text: string) => string,
): Edit[] {
  const formatted = format(text);
  const edits = editsBetween(text, formatted);
  const groups = groupsOf(text, edits);
  const isSound = (some: readonly Edit[]): boolean => {
    try {
      return format(applyEdits(text, some)) === formatted;
    } catch {
      return false;
    }
  };
  let range = wholeLines(text, selection);
  let tried = -1;
  for (const span of surroundings(text, language, range, groups)) {
    range = hull(range, span);
    const some = groups
      .filter((group) => group.start < range.end && range.start < group.end)
      .flatMap((group) => group.edits);
    if (some.length > tried && isSound(some)) return some;
    tried = some.length;
  }
  return edits;
}
