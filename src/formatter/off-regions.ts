/**
 * Finds the code between `# exfmt:off` and `# exfmt:on`.
 *
 * A region is the shortest run of whole items, in one list of statements, clauses or elements, that
 * holds both comments. An `off` that has no `on` reaches to the end of its own list.
 */
import type { ParsedSource } from "../parser/parse";
import type { SourceComment } from "../quoted/comment";
import type { Quoted } from "../quoted/node";
import { outerEnd, outerStart } from "../quoted/positions/extent";
import { type ItemList, listsAround } from "./item-lists";
import type { Span } from "./written-text";

/** Its span has the items, the comments around them, and the comma after the last. */
export interface OffRegion extends Span {
  readonly items: readonly Quoted[];
}

/** A text that lacks this has no region. */
export const OFF_WORD = "exfmt:off";

const MARKER = /^#\s*exfmt:(off|on)(?![\w-])/;
const REST_OF_LINE = /(?:[ \t]*[,;])?(?:[ \t]*#[^\r\n]*)?/y;

const endOf = ({ start, text }: SourceComment): number => start + text.length;

/** Where an `off` with no `on` ends. `lists` are those around it. */
function endOfOwnList(off: number, lists: ItemList[], comments: readonly SourceComment[]): number {
  // A comment between two clauses is about the second, and not about the end of the first.
  const { items, end, kind } = lists.find(
    (list) => list.kind !== "clauseBody" || outerEnd(list.items) > off,
  ) as ItemList;
  const lastComment = kind === "closed" ? comments.findLast(({ start }) => start < end) : undefined;
  return Math.max(
    off,
    items.length > 0 ? outerEnd(items) : 0,
    lastComment ? endOf(lastComment) : 0,
  );
}

/** `null` if there is no code in the span. */
function regionOver({ start, end }: Span, lists: ItemList[], text: string): OffRegion | null {
  for (const list of lists) {
    if (list.end < end) continue;
    const items = list.items.filter((item) => outerEnd(item) > start && outerStart(item) < end);
    if (items.length === 0) return null;
    // With no parentheses, the ends of the arguments share their lines with the rest of the call.
    const isAtEdge = items[0] === list.items[0] || items.at(-1) === list.items.at(-1);
    if (list.kind === "looseArguments" && isAtEdge) continue;
    REST_OF_LINE.lastIndex = outerEnd(items);
    REST_OF_LINE.test(text);
    return {
      items,
      start: Math.min(start, outerStart(items)),
      end: Math.max(end, REST_OF_LINE.lastIndex),
    };
  }
  return null;
}

/** In source order. No two overlap. */
export function offRegions({ quoted, comments, source: { text } }: ParsedSource): OffRegion[] {
  const markers = comments.filter((comment) => MARKER.test(comment.text));
  const isOn = (marker: SourceComment): boolean => MARKER.exec(marker.text)?.[1] === "on";
  const around = (offset: number): ItemList[] => listsAround(quoted, text.length, offset);
  const regions: OffRegion[] = [];
  markers.forEach((marker, index) => {
    if (isOn(marker)) return;
    const { start } = marker;
    const next = markers.at(index + 1);
    const lists = around(start);
    const end = next && isOn(next) ? endOf(next) : endOfOwnList(start, lists, comments);
    let region = regionOver({ start, end }, lists, text);
    while (region && regions.length > 0 && regions[regions.length - 1].end > region.start) {
      const earlier = regions.pop() as OffRegion;
      const both = {
        start: Math.min(earlier.start, region.start),
        end: Math.max(earlier.end, region.end),
      };
      const outside = around(both.start).filter((list) => list.start < both.start || !list.start);
      region = regionOver(both, outside, text);
    }
    if (region) regions.push(region);
  });
  return regions;
}
