/** Holds back the changes whose result would parse, and yet not compile or not mean the same. */
import { isNode, type Quoted, is } from "../../quoted/node";
import { type Change, type TreeEdit, nodeOf } from "../changes";
import type { CodeFile } from "../code-file";
import { missingRequires } from "../requires";
import { breaksCapture } from "./captures";
import { foreignObstacle } from "./foreign";
import { newSites } from "./new-sites";
import {
  callInDirective,
  lostGuard,
  misplacement,
  strandedPattern,
  straySplice,
} from "./placement";
import { Atom } from "../../quoted/values";

const CAPTURE = "the result would nest two captures, or part a capture from its `&1`";

const isPlainAlias = (quoted: Quoted): boolean =>
  is(quoted, "alias") && quoted.args.every((segment) => segment instanceof Atom);

/** One module's name can stand wherever another's does. */
function onlyRespellsModule(edit: TreeEdit): boolean {
  return edit.kind === "replace" && isPlainAlias(edit.target) && isPlainAlias(edit.tree);
}

/** Adds to the change the `require`s that the edit needs. */
function obstacleToEdit(file: CodeFile, change: Change, treeEdit: TreeEdit): string | null {
  const { target, kind } = treeEdit;
  const old = file.site(nodeOf(target));
  const replacement = kind === "replace" && isNode(target) ? treeEdit.tree : null;
  const foreign = foreignObstacle(change.codemod, old, replacement);
  if (foreign !== null || kind === "remove") return foreign;

  const sites = newSites(file, target, treeEdit.tree);
  return (
    straySplice(treeEdit.tree) ??
    misplacement(file, old, sites) ??
    callInDirective(file, old, sites) ??
    strandedPattern(file, sites) ??
    lostGuard(file, old, sites) ??
    missingRequires(file, change, old, sites)
  );
}

function obstacleTo(file: CodeFile, change: Change): string | null {
  if (change.codemod.onlyRenames) return null;
  const treeEdits = change.treeEdits.filter((treeEdit) => !onlyRespellsModule(treeEdit));
  for (const treeEdit of treeEdits) {
    const obstacle = obstacleToEdit(file, change, treeEdit);
    if (obstacle !== null) return obstacle;
  }
  return breaksCapture(file, treeEdits) ? CAPTURE : null;
}

/** The changes that may be made. Each of the others is reported as left. */
export function allowedChanges(file: CodeFile): Change[] {
  return file.changes.filter((change) => {
    const obstacle = obstacleTo(file, change);
    if (obstacle !== null) file.leave(change, obstacle);
    return obstacle === null;
  });
}
