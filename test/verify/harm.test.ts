// Code that Elixir's own layout would damage is left as written, and the rest is formatted.
import { format } from "exfmt";
import { expect, test } from "vitest";
import { parseSource } from "../../src/parser/parse";
import { findDamage } from "../../src/verify/code";
import { settleCode } from "../../src/verify/settle-code";
import { program, seededRandom } from "../properties/programs.mjs";
import { sandbox } from "../support/sandbox";

const HARMED = "def f(a,b) do\n\n\n  (a not in b)  +  1\nend\n";

test("the command formats the rest, and gives the line, the cause and the remedy", () => {
  const box = sandbox({ "a.ex": HARMED });
  const first = box.exfmt(["format"]);
  expect(first.status).toBe(0);
  expect(box.read("a.ex")).toBe("def f(a, b) do\n  (a not in b) + 1\nend\n");
  const [note] = first.stderr.split("\n");
  expect(note).toMatch(/a\.ex:2:3: .*would change its code \(it gives `a not in b \+ 1`\)\. Write/);
  const second = box.exfmt(["check"]);
  expect([second.status, second.stderr.split("\n")[0]]).toEqual([0, note]);
  expect(box.exfmt(["check", "--strict"]).status).toBe(2);
});

test("the library keeps Elixir's bytes", () => {
  expect(format(HARMED)).toBe("def f(a, b) do\n  a not in b + 1\nend\n");
});

test("the note names an option that is the cause", () => {
  const { left } = settleCode("x\r\nf.(a, [do: 1])\r\n", { forceDoEndBlocks: true });
  expect(left).toMatchObject([
    { line: 2, column: 7, message: expect.stringContaining("with `force_do_end_blocks`") },
  ]);
});

test("a piece at the far end of a long chain is found without going down all of it", () => {
  const source = `((a not in b) + 1)${"\n|> f( )".repeat(70)}\n`;
  const { text, left } = settleCode(source, {});
  expect(left).toHaveLength(1);
  expect(text).toMatch(/^\(\(a not in b\) \+ 1\)\n[^]*\|> f\(\)\n$/);
});

test("the command honours the comments that turn formatting off, with CRLF too", () => {
  const region = "# exfmt:off\na  =  1\n# exfmt:on\n";
  const box = sandbox({ "a.ex": `${region}b  =  2\n`.replaceAll("\n", "\r\n"), "b.ex": region });
  expect(box.exfmt(["format", "--strict"]).status).toBe(0);
  expect(["a.ex", "b.ex"].map(box.read)).toEqual([`${region}b = 2\n`, region]);
});

test("any program with harmful pieces and markers anywhere settles undamaged", () => {
  const random = seededRandom(3);
  const counts = { withNotes: 0, withRegions: 0 };
  for (let run = 0; run < 250; run++) {
    const source = program(random)
      .replace(/\bcart\b|\btotal\?|:ok/g, "((a not in b) + 1)")
      .replace(/#own|# note|# far/g, () => (random() < 0.6 ? "# exfmt:off" : "# exfmt:on"));
    const options = { lineLength: 20 + Math.floor(random() * 80) };
    let before;
    try {
      before = parseSource(source);
    } catch {
      continue;
    }
    const { text, left } = settleCode(source, options);
    expect(findDamage(before, parseSource(text), options), source).toBeNull();
    expect(settleCode(text, options).text, source).toBe(text);
    if (left.length > 0) counts.withNotes++;
    if (source.includes("exfmt:off")) counts.withRegions++;
  }
  expect(Math.min(counts.withNotes, counts.withRegions)).toBeGreaterThan(10);
});

test("before Elixir 1.17, a sum that starts with `...` stays a sum", () => {
  const input = "x  = ... + 1\n";
  const formatted = (style) =>
    sandbox().exfmt(`format --elixir-style ${style} -`, { input }).stdout;
  expect(formatted("1.16")).toBe("x = ... + 1\n");
  expect(formatted("1.17")).toBe(format(input));
});
