/** A typespec whose variables are bound by keywords: `@spec first([a]) :: a when a: term`. */
import { Place } from "../formatter/formatter";
import { Char } from "../tokenizer/characters";
import { skimValue } from "./containers";
import { PATTERN_PRECEDENCE, skimExpression } from "./expressions";
import { keyEnd } from "./keys";
import { after, columnOf, nextLine } from "./lines";
import { Form, NO, Room, type Skim } from "./skim";

/** `at` is where the attribute's argument starts. The keywords must share a line. */
export function skimSpecWithGuard(k: Skim, at: number): number {
  const { lineStart } = k;
  const column = columnOf(k, at);
  const head = skimExpression(k, at, column, Place.Loose, Room.Any, PATTERN_PRECEDENCE);
  if (k.operator?.name !== "::" || k.form & Form.OpenEnded || k.lastComment > at) return NO;
  const beside = k.lineStart === lineStart ? after(k, head, " when ") : NO;
  let start = beside === NO ? after(k, nextLine(k, head, column), "when ") : beside;
  for (;;) {
    const end = skimValue(k, keyEnd(k, start), column, Place.Loose, Room.OneLine);
    k.form = Form.Attribute | Form.OpenEnded;
    if (end === NO || k.bytes[end] === Char.Newline) return end;
    start = after(k, end, ", ");
  }
}
