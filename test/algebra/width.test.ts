import { expect, test } from "vitest";
import { textWidth } from "../../src/algebra/width";

const segmenter = new Intl.Segmenter("en");
const graphemes = (text) => [...segmenter.segment(text)].length;

test.each([
  [0x2000, 0x3100],
  [0xff00, 0xffef],
  [0x1f1e6, 0x1faff],
])("the shortcuts count the characters from %i to %i as the segmenter does", (first, last) => {
  const wrong = [];
  for (let code = first; code <= last; code++) {
    const character = String.fromCodePoint(code);
    const text = `a${character}${character}👍${character}`;
    if (textWidth(text) !== graphemes(text)) wrong.push(code.toString(16));
  }
  expect(wrong).toEqual([]);
});
