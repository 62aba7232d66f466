/** The note about an expression that was left as written: its place, the cause and the remedy. */
import type { FormatterOptions } from "../formatter/options";
import type { SourceText } from "../quoted/positions/source-text";
import type { HarmedPiece } from "./harmed-pieces";
import type { LeftPiece } from "./settle";

const LONGEST_QUOTATION = 80;

/** The options that can be the cause, each with the change that turns it off. */
const SUSPECTS: readonly (readonly [key: string, off: FormatterOptions])[] = [
  ["force_do_end_blocks", { forceDoEndBlocks: false }],
  ["migrate_unless", { migrateUnless: false }],
  ["migrate_call_parens_on_pipe", { migrateCallParensOnPipe: false }],
  ["migrate_charlists_as_sigils", { migrateCharlistsAsSigils: false }],
  ["migrate_bitstring_modifiers", { migrateBitstringModifiers: false }],
  ["normalize_charlists_as_sigils", { normalizeCharlistsAsSigils: false }],
  ["normalize_bitstring_modifiers", { normalizeBitstringModifiers: false }],
];

export function noteOn(piece: HarmedPiece, source: SourceText): LeftPiece {
  const { line, column } = source.pointAt(piece.start);
  const output = piece.fault.after.trim().replace(/\s*\n\s*/g, " ");
  const result = output.length <= LONGEST_QUOTATION ? ` (it gives \`${output}\`)` : "";
  const option = SUSPECTS.find(([, off]) => piece.isSafeWith(off))?.[0];
  const cause = `Elixir's layout${option ? ` with \`${option}\`` : ""} ${piece.fault.harm}${result}`;
  const remedy = option
    ? "Write it another way, turn that option off"
    : "Write it another way, such as with a part of it in a variable";
  return {
    line,
    column,
    message: `left this expression as written, because ${cause}. ${remedy}, or put it between \`# exfmt:off\` and \`# exfmt:on\``,
  };
}
