import { expect, test } from "vitest";
import { settleTemplate } from "../../src/heex/index";
import { format, formatHeex } from "../../src/index";
import { LIVE_VIEW } from "../../src/styles/live-view";
import { casesIn, inEachRelease } from "../support/cases.mjs";

test.each(casesIn(new URL("cases/", import.meta.url)))(
  "$file: $name",
  ({ input, options, expected }) => {
    const run = options.heex ? format : formatHeex;
    const actual = inEachRelease(expected, (liveViewStyle) =>
      run(input, { ...options, liveViewStyle }),
    );
    expect(actual).toEqual(expected);
  },
);

// These are exfmt's own rules for what it leaves as written, so no release wrote their answers.
test.each(casesIn(new URL("left-cases/", import.meta.url)))(
  "$file: $name",
  ({ input, options, expected }) => {
    const settled = (liveViewStyle) => settleTemplate(input, { ...options, liveViewStyle }).text;
    expect(inEachRelease(expected, settled)).toEqual(expected);
  },
);

test("each feature of LiveView's releases has a case that shows it", () => {
  const cases = casesIn(new URL("cases/", import.meta.url));
  const unshown = Object.keys(LIVE_VIEW.features).filter(
    (feature) => !cases.some(({ name }) => name.startsWith(`${feature}: `)),
  );
  // That one needs an older Elixir, and options.test.ts has it.
  expect(unshown).toEqual(["emptyListStaysEmpty"]);
});
