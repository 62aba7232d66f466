// A wrong measure in the skim shows at only one or two widths, so this tries a short text at all of them.
import { formatSource } from "../../src/formatter/format";
import { parseSource } from "../../src/parser/parse";
import { isNode } from "../../src/quoted/node";
import { childrenOf } from "../../src/quoted/walking/rebuild";
import { randomOptions, unlessRejected, vouches } from "./shortcuts.mjs";

const WIDTHS = Array.from({ length: 90 }, (_, index) => index + 10);
const LONGEST_PIECE = 200;
const PIECES_EACH = 4;

const pick = (items, random) => items[Math.floor(random() * items.length)];

/** The source itself if it is short, and otherwise the texts of some of its larger expressions. */
function piecesOf(source, random) {
  if (source.length <= LONGEST_PIECE) return [source];
  const pieces = [];
  for (const pending = [parseSource(source).quoted]; pending.length > 0;) {
    const next = pending.pop();
    const isShort = isNode(next) && next.end - next.start <= LONGEST_PIECE;
    if (!isShort || next.kind === "clause") pending.push(...childrenOf(next));
    else if (next.end - next.start > WIDTHS[0]) pieces.push(source.slice(next.start, next.end));
  }
  return pieces.slice(0, PIECES_EACH).map(() => pick(pieces, random));
}

function withComment(text, random) {
  const lines = text.split("\n");
  return lines.toSpliced(Math.floor(random() * lines.length), 0, "# c").join("\n");
}

/** The text, and the same with each of its lines joined to the next, which no width may give. */
function withJoinedLines(text) {
  const joined = [...text.matchAll(/(?<=\S)\n +/g)].map(
    ({ 0: gap, index }) => `${text.slice(0, index)} ${text.slice(index + gap.length)}`,
  );
  return [text, ...joined];
}

/** How often the skim vouches, when each layout that `code` can have is tried at each width. */
export function vouchesAtAllWidths(code, options) {
  const lines = formatSource(code, { ...options, lineLength: Infinity }).split("\n");
  const widest = Math.max(...lines.map((line) => line.length), WIDTHS[0]) + 2;
  const widths = WIDTHS.filter((width) => width <= widest);
  const all = widths.map((lineLength) => ({ ...options, lineLength }));
  const layouts = new Set(all.flatMap((each) => withJoinedLines(formatSource(code, each))));
  return [...layouts].flatMap((text) => all.filter((each) => vouches(text, each))).length;
}

export function widthsOutcome(source, random) {
  const counts = (unlessRejected(() => piecesOf(source, random)) ?? []).map((piece) => {
    const code = random() < 0.3 ? withComment(piece, random) : piece;
    return unlessRejected(() => vouchesAtAllWidths(code, randomOptions(random)));
  });
  if (counts.every((count) => count === null)) return "rejected";
  return counts.some((count) => count > 0) ? "vouched" : "unsure";
}
