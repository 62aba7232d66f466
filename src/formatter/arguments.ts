/**
 * A call's arguments. They stay on one line, or let the last one hang, or each get a line.
 * Keywords after other arguments break by themselves first:
 *
 *     insert(repo, user,
 *       on_conflict: :nothing,
 *       returning: true
 *     )
 */
import { type Doc, concat, group, line, nest, nestIfBroken, nothingOrLine } from "../algebra/doc";
import { spaceOrLine, ungroup } from "../algebra/doc";
import { type Node, type Quoted, is, isBareList } from "../quoted/node";
import type { Pair } from "../quoted/values";
import { type Formatter, Place, lineOf } from "./formatter";
import { canHang, groupWithHanging, hangingKeywords } from "./hanging";
import { Ending, formatItems, joinItems } from "./items";
import { isOnePerLine, isPairList } from "./keywords";

const OPEN = nestIfBroken(concat("(", nothingOrLine), 2);
const CLOSE = concat(nothingOrLine, ")");

/** The last argument's entries, if it is to be printed as keywords with no brackets. */
function trailingKeywords(
  f: Formatter,
  last: Quoted,
  isLoose: boolean,
  unbrackets: boolean,
): readonly Pair[] | null {
  if (isBareList(last)) return last.length > 0 && isPairList(last) ? last : null;
  if (!unbrackets || !is(last, "list")) return null;
  const entries = last.args[0];
  if (entries.length === 0 || !isPairList(entries)) return null;
  if (f.isWritten(last) || f.hasRegion(entries)) return null;
  // A comment before the first entry needs an opening bracket of some kind to follow.
  const firstLine = lineOf(entries[0].left as Node);
  return isLoose && f.comments.hasBetween(lineOf(last), firstLine + 1) ? null : entries;
}

function isGenerator(argument: Quoted): boolean {
  return is(argument, "binary") && argument.form === "<-";
}

function formatThenKeywords(
  f: Formatter,
  call: Node,
  leading: readonly Quoted[],
  keywords: readonly Pair[],
  isLoose: boolean,
): Doc {
  const place = isLoose ? Place.Loose : Place.Enclosed;
  const after = lineOf(call);
  const wasBroken = f.wasBroken(call);
  const leadingRules = { place, after, before: 0, isFirstFixed: isLoose, ending: Ending.Comma };
  const leadingItems = formatItems(f, leading, leadingRules);
  const first = joinItems(leadingItems, wasBroken || isOnePerLine(leading), spaceOrLine);

  const isBroken = wasBroken || isOnePerLine(keywords) || isOnePerLine([...leading, ...keywords]);
  const rules = {
    place,
    after,
    before: call.closingLine,
    isFirstFixed: false,
    ending: Ending.Plain,
  };
  const entries = joinItems(formatItems(f, keywords, rules), isBroken, spaceOrLine);
  const second = concat(isBroken ? line : spaceOrLine, entries);

  if (isLoose) {
    return nest(concat(" ", nestIfBroken(concat(first, hangingKeywords(f, second)), "cursor")), 2);
  }
  return concat(
    OPEN,
    nestIfBroken(first, 2),
    hangingKeywords(f, concat(nestIfBroken(second, 2), CLOSE)),
  );
}

/** `suffix` is the ` do` that has to fit on the last line. */
export function formatArguments(
  f: Formatter,
  call: Node,
  args: readonly Quoted[],
  isLoose: boolean,
  unbrackets: boolean,
  suffix: string,
): Doc {
  const last = args[args.length - 1];
  const keywords = trailingKeywords(f, last, isLoose, unbrackets);
  let place = isLoose ? Place.Loose : Place.Enclosed;
  let items = args;
  if (!keywords) {
    if (args.length === 1) place = isLoose ? Place.OnlyLoose : Place.OnlyEnclosed;
  } else if (args.length === 1) {
    items = keywords;
  } else if (args.some(isGenerator) || f.isInRegion(args[args.length - 2])) {
    items = [...args.slice(0, -1), ...keywords];
  } else {
    const doc = formatThenKeywords(f, call, args.slice(0, -1), keywords, isLoose);
    return groupWithHanging(f, suffix === "" ? doc : concat(doc, suffix));
  }

  const isBroken = items.length > 1 && (f.wasBroken(call) || isOnePerLine(items));
  const hangs = !isBroken && !keywords && canHang(f, last);
  const sequence = formatItems(f, items, {
    place,
    after: lineOf(call),
    before: call.closingLine,
    isFirstFixed: isLoose,
    ending: hangs ? Ending.Hanging : Ending.Plain,
  });
  // A lone argument leaves its group, so that its own breaks can make room for the suffix.
  const contents = ungroup(joinItems(sequence, isBroken, spaceOrLine));
  const doc = isLoose
    ? concat(" ", nestIfBroken(contents, "cursor"), suffix)
    : concat(OPEN, nestIfBroken(contents, 2), suffix === "" ? CLOSE : concat(CLOSE, suffix));
  return hangs ? groupWithHanging(f, doc) : group(doc);
}
