/** Makes one pass's changes to a file's text, and checks that the text says what the tree does. */
import { type Judge, equalBy } from "../quoted/equal";
import { type Quoted } from "../quoted/node";
import { normalize } from "../normalizer/normalize";
import { rebuild } from "../quoted/walking/rebuild";
import { ElixirSyntaxError } from "../tokenizer/error";
import { type Change, type TreeEdit, flattened, intendedTree } from "./changes";
import { Code } from "./code";
import type { CodeFile } from "./code-file";
import { importEdits } from "./imports";
import { mayHold } from "./offsets";
import { type Part, isTemplateSigil } from "./parts";
import { Draft } from "./reprint/draft";
import { Unprintable } from "./reprint/errors";
import { requireEdits } from "./requires";
import { patch } from "./reprint/patch";
import { checkMarkup, templateEdits } from "./reprint/embedded";
import { placeStrayComments } from "./reprint/stray-comments";

/** A template's code is compared as a tree of its own, not as its sigil's text. */
const skipTemplates: Judge = (a, b) =>
  isTemplateSigil(a) && isTemplateSigil(b) ? true : undefined;

function hasEveryComment(before: Code, after: Code): boolean {
  const remaining = new Map<string, number>();
  for (const { text } of after.parts.flatMap((part) => part.comments)) {
    remaining.set(text, (remaining.get(text) ?? 0) + 1);
  }
  return before.parts
    .flatMap((part) => part.comments)
    .every(({ text }) => {
      const count = remaining.get(text) ?? 0;
      remaining.set(text, count - 1);
      return count > 0;
    });
}

function verify(before: Code, text: string, intended: ReadonlyMap<Part, Quoted>): void {
  let after: Code;
  try {
    const opensTemplates = before.parts.some(
      (part) => part.kind !== "elixir" && (intended.has(part) || part.comments.length > 0),
    );
    after = new Code(text, { ...before.settings, isRelevant: () => opensTemplates });
  } catch (error) {
    throw error instanceof ElixirSyntaxError
      ? new Unprintable("the result would not parse")
      : error;
  }
  // Parts keep their order unless code moves, so each search starts where the last one ended.
  let next = 0;
  for (const part of before.parts) {
    const tree = intended.get(part);
    if (tree === undefined) continue;
    const wanted = normalize(rebuild(tree, null, flattened, mayHold([])));
    const isWanted = ({ kind, tree: actual }: Part): boolean =>
      kind === part.kind && equalBy(wanted, actual, skipTemplates);
    let tried = 0;
    const { length } = after.parts;
    while (tried < length && !isWanted(after.parts[(next + tried) % length])) tried++;
    if (tried === length)
      throw new Unprintable("the result would not read back as the intended code");
    next += tried + 1;
  }
  if (!hasEveryComment(before, after)) throw new Unprintable("a comment would be lost");
}

/** With `willBeFormatted`, new code goes on as few lines as it can, for the formatter to break. */
export function applyChanges(
  code: CodeFile,
  changes: readonly Change[],
  willBeFormatted: boolean,
): string {
  const editsByPart = new Map<Part, TreeEdit[]>();
  const directiveEdits = [...importEdits(code, changes), ...requireEdits(code, changes)];
  for (const treeEdit of [...changes.flatMap(({ treeEdits }) => treeEdits), ...directiveEdits]) {
    const part = code.partOf(treeEdit.target) as Part;
    if (!editsByPart.has(part)) editsByPart.set(part, []);
    editsByPart.get(part)?.push(treeEdit);
  }
  const intended = new Map(
    [...editsByPart].map(([part, treeEdits]) => [part, intendedTree(part.tree, treeEdits)]),
  );

  // Templates come first: a sigil that then moves is copied with its changes.
  const draft = new Draft(code, willBeFormatted);
  for (const [part, treeEdits] of editsByPart)
    if (part.kind === "template")
      for (const treeEdit of treeEdits) checkMarkup(draft, part, treeEdit);
  const inTemplates = [...intended].filter(([{ kind }]) => kind !== "elixir");
  draft.setTemplateEdits(inTemplates.flatMap(([part, tree]) => templateEdits(draft, part, tree)));
  const [main] = code.parts;
  const tree = main.kind === "elixir" ? intended.get(main) : undefined;
  const edits = tree === undefined ? [] : patch(draft, main.tree, tree, null);

  const text = placeStrayComments(draft, draft.copy(0, code.text.length, edits));
  // A doc is a string in the file's own tree, and may interpolate its code, so each side is read
  // back with the other as it was. Their edits do not meet.
  if (tree !== undefined && inTemplates.some(([{ doctest }]) => doctest)) {
    for (const isInDocs of [true, false]) {
      const side = changes.filter(({ focus }) => !!code.partOf(focus)?.doctest === isInDocs);
      applyChanges(code, side, willBeFormatted);
    }
    intended.clear();
  }
  if (text !== code.text) verify(code, text, intended);
  return text;
}
