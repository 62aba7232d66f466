/** Tells at a glance a file that is indented wrongly all over, where the skim would prove nothing. */

const BLOCK_START = " do\n";
const LEAST_WRONG_BLOCKS = 2;
const MOST_BLOCKS_SEEN = 4;

const MARGIN = /[ \t]*/y;

function marginAt(text: string, lineStart: number): string {
  MARGIN.lastIndex = lineStart;
  return (MARGIN.exec(text) as RegExpExecArray)[0];
}

/** Whether none of the first few `do` blocks is indented by two more spaces. A mistake costs only time. */
export function seemsMisindented(text: string): boolean {
  let wrong = 0;
  for (let at = 0; wrong < MOST_BLOCKS_SEEN; wrong++) {
    at = text.indexOf(BLOCK_START, at + 1);
    if (at < 0) break;
    const outer = marginAt(text, text.lastIndexOf("\n", at) + 1);
    if (marginAt(text, at + BLOCK_START.length) === `${outer}  `) return false;
  }
  return wrong >= LEAST_WRONG_BLOCKS;
}
