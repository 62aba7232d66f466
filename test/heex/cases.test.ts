import { expect, test } from "vitest";
import { format, formatHeex } from "../../src/index";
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
