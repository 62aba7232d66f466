/** Keyword entries, `key => value` entries, and lists that have no brackets of their own. */
import { type Doc, concat, join, spaceOrLine } from "../algebra/doc";
import { Flag, type Node, type Quoted, isBareList, isNode } from "../quoted/node";
import { Pair } from "../quoted/values";
import { formatExpression, inParens, isInfix } from "./expressions";
import type { Formatter, Place } from "./formatter";
import { ValuePlace, canHang, withValue } from "./hanging";
import { keySpelling } from "./literals";
import { formatInterpolatedAtom } from "./strings";

const COMMA = concat(",", spaceOrLine);

/** Whether `quoted` is a bare list of nothing but pairs. */
export function isPairList(quoted: Quoted): quoted is readonly Pair[] {
  if (!isBareList(quoted)) return false;
  for (let index = 0; index < quoted.length; index++) {
    if (!(quoted[index] instanceof Pair)) return false;
  }
  return true;
}

function formatKey(f: Formatter, key: Quoted): Doc | null {
  if (!isNode(key) || (key.flags & Flag.KeywordFormat) === 0) return null;
  if (key.kind === "atom") return f.text(`${keySpelling(f, key.args[0].name)}:`);
  return key.kind === "interpolatedAtom" ? formatInterpolatedAtom(f, key, '"', '":') : null;
}

export function formatPair(f: Formatter, { left, right }: Pair, place: Place): Doc {
  let key = formatKey(f, left);
  const arrow = key === null ? " =>" : "";
  if (key === null) {
    key = formatExpression(f, left, place);
    if (isInfix(left)) key = inParens(key);
  }
  const value = formatExpression(f, right, place);
  return withValue(
    f,
    key,
    arrow,
    value,
    canHang(f, right) ? ValuePlace.Hanging : ValuePlace.Below,
    2,
  );
}

/** Comma-separated items that break with the group around them, and take no comments. */
export function formatBareList(f: Formatter, items: readonly Quoted[], place: Place): Doc {
  const docs = items.map((item) => formatExpression(f, item, place));
  return join(docs, COMMA);
}

function startingLine(item: Quoted): number {
  if (isBareList(item)) return item.length > 0 ? startingLine(item[0]) : 0;
  return ((item instanceof Pair ? item.left : item) as Node).line;
}

/** Whether the author gave each of several items a line of its own, which is then kept. */
export function isOnePerLine(items: readonly Quoted[]): boolean {
  let previous = 0;
  let count = 0;
  let ascends = true;
  for (let index = 0; index < items.length; index++) {
    const line = startingLine(items[index]);
    if (line === 0) continue;
    if (line === previous) return false;
    if (line < previous) ascends = false;
    previous = line;
    count++;
  }
  return count > 1 && (ascends || new Set(items.map(startingLine)).add(0).size === count + 1);
}
