// `mix format` has none of this, so these answers are exfmt's own and no script rewrites them.
import { format } from "exfmt";
import { expect, test } from "vitest";
import { settleCode } from "../../src/verify/settle-code";
import { casesIn } from "../support/cases.mjs";

const cases = casesIn(new URL("as-written/", import.meta.url));

for (const { file, name, options, input, expected } of cases) {
  test(`${file}: ${name}`, () => {
    const [answer] = Object.values(expected);
    const first = settleCode(input, options);
    const second = settleCode(answer, options);
    const messages = ({ left }) => left.map(({ message }) => message);
    expect([first.text, second.text]).toEqual([answer, answer]);
    expect(messages(second)).toEqual(messages(first));
    // The library knows the comments, but gives Elixir's bytes even where they do harm.
    const isRegion = file === "off-regions.txt";
    expect(first.left.length === 0).toBe(isRegion);
    expect(format(input, options) === answer).toBe(isRegion);
  });
}
