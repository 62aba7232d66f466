/** Pairs the words and signs of a text with those of a rewritten copy. */
import { diffArrays } from "diff";

const TOKEN = /\w+|\S/gu;
/** A diff costs the square of its edits, so it sees this many tokens at a time. */
const WINDOW = 400;

interface Tokens {
  readonly texts: string[];
  readonly starts: number[];
}

function tokensOf(text: string): Tokens {
  const tokens: Tokens = { texts: [], starts: [] };
  for (const match of text.matchAll(TOKEN)) {
    tokens.texts.push(match[0]);
    tokens.starts.push(match.index);
  }
  return tokens;
}

/** Calls `visit`, in order, with the two offsets and the length of each token that is kept. */
export function eachCommonToken(
  before: string,
  after: string,
  visit: (oldStart: number, newStart: number, length: number) => void,
): void {
  const [olds, news] = [tokensOf(before), tokensOf(after)];
  let [old, fresh] = [0, 0];
  const keep = (): void => visit(olds.starts[old], news.starts[fresh++], olds.texts[old++].length);
  while (old < olds.texts.length && fresh < news.texts.length) {
    if (olds.texts[old] === news.texts[fresh]) {
      keep();
      continue;
    }
    const parts = diffArrays(
      olds.texts.slice(old, old + WINDOW),
      news.texts.slice(fresh, fresh + WINDOW),
    );
    // Near its end a window pairs tokens whose true partners lie beyond it.
    const trusted = old + fresh + WINDOW;
    for (const { added, removed, count } of parts) {
      if (old + fresh >= trusted) break;
      if (added) fresh += count;
      else if (removed) old += count;
      else for (let done = 0; done < count; done++) keep();
    }
  }
}
