/** Clauses, the sections of a `do` block, and `fn`. */
import { Place } from "../formatter/formatter";
import { LATER_SECTIONS } from "../quoted/reserved";
import { Char } from "../tokenizer/characters";
import { skimBodyBelow } from "./bodies";
import { skimExpression } from "./expressions";
import { after, columnOf, nextLine, spacesAt } from "./lines";
import { Form, NO, Room, type Skim } from "./skim";
import { skimHead, skimHeadBelow, skimLongHead } from "./heads";

const SECTION_LINES = LATER_SECTIONS.map((word) => `${word}\n`);

/** The body of a clause, on the line of the arrow that ends at `at`. */
export function skimBodyBeside(k: Skim, at: number): number {
  return skimExpression(k, after(k, at, " "), 0, Place.Statement, Room.OneLine, 0);
}

/** Clauses are all on one line each, or all have their bodies below and blank lines between them. */
function skimClauses(k: Skim, head: number, indent: number): number {
  const { bytes } = k;
  const isBroken = head !== NO && bytes[head] === Char.Newline;
  while (head !== NO && isBroken === (bytes[head] === Char.Newline)) {
    const end = isBroken ? skimBodyBelow(k, head, indent + 2, false) : skimBodyBeside(k, head);
    if (end === NO || bytes[end] !== Char.Newline) return NO;
    const isBeforeBlank = bytes[end + 1] === Char.Newline;
    if (!isBeforeBlank && spacesAt(k, end + 1) < indent) return end;
    if (isBeforeBlank !== isBroken) return NO;
    if (isBeforeBlank) k.lineStart = end + 1;
    head = skimHeadBelow(k, isBeforeBlank ? end + 1 : end, indent);
  }
  return NO;
}

/**
 * From the end of the line with `do` to the end of its `end`. Most first sections hold statements,
 * so clauses are looked for there only if `expectsClauses`.
 */
export function skimSections(k: Skim, at: number, indent: number, expectsClauses: boolean): number {
  for (; ; expectsClauses = true) {
    const { lineStart } = k;
    const head = expectsClauses ? skimHeadBelow(k, at, indent + 2) : NO;
    if (head !== NO) {
      at = skimClauses(k, head, indent + 2);
    } else {
      k.lineStart = lineStart;
      const isEmpty = at + indent + 1 >= k.size || k.bytes[at + indent + 1] !== Char.Space;
      if (!isEmpty) at = skimBodyBelow(k, at, indent + 2, true);
    }
    const word = nextLine(k, at, indent);
    const end = after(k, word, "end");
    k.form = Form.Plain;
    if (end !== NO || word === NO) return end;
    const section = SECTION_LINES.find((name) => after(k, word, name) !== NO);
    if (section === undefined) return NO;
    at = word + section.length - 1;
  }
}

/** An `fn` hangs only if its first line fits, up to any operator that ends it. */
function allOfLineFits(k: Skim, at: number): boolean {
  const end = k.bytes.indexOf(Char.Newline, at);
  k.budget -= end - at;
  return end - k.lineStart <= k.limit;
}

/** `at` is just after `fn`. */
export function skimFn(k: Skim, at: number, indent: number, room: Room): number {
  const { bytes } = k;
  let end: number;
  if (bytes[at] === Char.Newline) {
    const head = room === Room.OneLine ? NO : skimHeadBelow(k, at, indent + 2);
    end = nextLine(k, skimClauses(k, head, indent + 2), indent);
  } else {
    const arrow = after(k, at, " ->");
    const start = after(k, at, " ");
    let head = arrow === NO ? skimHead(k, start) : arrow;
    // Older styles do not let every long head hang.
    const hasRoom = room === Room.Any || (room === Room.Hanging && k.style.hangingGroups);
    if (head === NO && start !== NO && hasRoom && allOfLineFits(k, start))
      head = skimLongHead(k, start, columnOf(k, start));
    if (head === NO || bytes[head] !== Char.Newline) end = after(k, skimBodyBeside(k, head), " ");
    else if (room === Room.OneLine) end = NO;
    else end = nextLine(k, skimBodyBelow(k, head, indent + 2, true), indent);
  }
  k.form = Form.Hangs;
  return after(k, end, "end");
}
