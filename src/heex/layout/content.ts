/** The content of an element as one piece of text, for the elements that LiveView copies. */
import { eachLongCluster, isAscii } from "../../algebra/width";
import type { CloseTag, Element } from "../parse/nodes";
import type { TemplateFormatter } from "./formatter";
import type { FixedElement } from "./items";

/** Whether an element's content is one piece of text to the layout, with no tags or code in it. */
export function isCopied(f: TemplateFormatter, reason: FixedElement["reason"] | null): boolean {
  return reason === "preformatted" || (reason !== null && f.style.keptContentIsCopied);
}

/** Where a place ends up if its column is counted in code points and then found in graphemes. */
function slipped(text: string, offset: number): number {
  const lineStart = text.lastIndexOf("\n", offset - 1) + 1;
  const before = text.slice(lineStart, offset);
  if (isAscii(before)) return offset;
  const lengths = new Map<number, number>();
  eachLongCluster(text.slice(lineStart), (start, end) =>
    lengths.set(lineStart + start, end - start),
  );
  let at = lineStart;
  for (let columns = [...before].length; columns > 0; columns--) at += lengths.get(at) ?? 1;
  return at;
}

export function contentOf(f: TemplateFormatter, { open, close }: Element): string {
  const { text } = f.source;
  const [start, end] = [open.end, (close as CloseTag).start];
  // The slip loses or repeats characters, so only the library, which gives LiveView's bytes, has it.
  const slips = f.style.copySlipsAfterClusters && f.keeps === null;
  return slips ? text.slice(slipped(text, start), slipped(text, end)) : text.slice(start, end);
}
