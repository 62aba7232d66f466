import { expect, test } from "vitest";
import { PROPERTIES, outcomeOf } from "./check.mjs";
import { mangled, program, seededRandom, soup } from "./programs.mjs";

const RUNS = 1500;

test.each([
  ["generated programs", program, 0.7],
  ["mangled programs", mangled, 0.2],
  ["runs of tokens", soup, 0.05],
])("%s are rejected or formatted without damage", (_, generate, leastFormatted) => {
  const random = seededRandom(1);
  const counts = { formatted: 0, rejected: 0, refused: 0 };
  for (let run = 0; run < RUNS; run++) {
    const source = generate(random);
    expect(() => counts[PROPERTIES.format(source, random)]++, JSON.stringify(source)).not.toThrow();
  }
  expect(counts.formatted).toBeGreaterThan(RUNS * leastFormatted);
  expect(counts.refused).toBeLessThan(RUNS / 100);
});

test.each(["a\n(..)", "(a not in b) + 1"])(
  "%j, which Elixir's layout changes, is refused",
  (source) => {
    expect(outcomeOf(source, {})).toBe("refused");
  },
);

test("rewrites of generated programs read back as the intended tree", () => {
  const random = seededRandom(2);
  const counts = { done: 0, rejected: 0, refused: 0 };
  for (let run = 0; run < RUNS; run++) counts[PROPERTIES.rewrite(program(random), random)]++;
  expect(counts.done).toBeGreaterThan(RUNS * 0.7);
  expect(counts.refused).toBe(0);
});
