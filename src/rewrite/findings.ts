/** The places that a run reports: what it changed, what it left, and what needs review. */
import type { Range } from "../quoted/positions/source-text";
import type { Change } from "./changes";
import { type CodeFile, type Remark, spanOf } from "./code-file";

export interface Finding {
  /** The codemod's name. */
  readonly rule: string;
  readonly range: Range;
  readonly text: string;
  /** Empty for a change. */
  readonly message: string;
}

export function findingOf(file: CodeFile, item: Remark | Change): Finding {
  const { start, end } = spanOf(item.focus);
  return {
    rule: item.rule,
    range: file.source.rangeOf(start, end),
    text: file.text.slice(start, end),
    message: "message" in item ? item.message : "",
  };
}

/** In source order, with nothing said twice about one place. */
export function findingsOf(file: CodeFile, items: readonly (Remark | Change)[]): Finding[] {
  const all = items.map((item) => findingOf(file, item));
  const unique = new Map(
    all.map((each) => [`${each.range.start.offset} ${each.rule} ${each.message}`, each]),
  );
  return [...unique.values()].sort((a, b) => a.range.start.offset - b.range.start.offset);
}
