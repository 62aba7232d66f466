// The skim's work is counted from outside: each byte that it reads, and each that it cuts out for the formatter.
import { expect, test } from "vitest";
import { formatSource } from "../../src/formatter/format";
import { bodyAt } from "../../src/skim/bodies";
import { Skim } from "../../src/skim/skim";
import { seededRandom } from "./programs.mjs";

const MOST_PER_BYTE = 120;
const MOST_FOR_ANY_FILE = 200_000;

function expectBoundedWork(text, options = {}) {
  const most = text.length * MOST_PER_BYTE + MOST_FOR_ANY_FILE;
  const skim = new Skim(text, options, false);
  let work = 0;
  const count = (amount) => {
    work += amount;
    // Unbounded work would never come back to be compared.
    if (work > most) throw new Error(`too much work on ${JSON.stringify(text.slice(0, 300))}`);
  };
  skim.bytes = new Proxy(skim.bytes, {
    get: (bytes, key) => (
      count(1),
      typeof bytes[key] === "function" ? bytes[key].bind(bytes) : bytes[key]
    ),
  });
  skim.slice = (start, end) => (count(end - start), text.slice(start, end));
  bodyAt(skim, 0, 0);
  skim.release();
  expect(work).toBeGreaterThan(0);
}

/** Each `X` is the next level. */
const LEVELS = [
  ...[
    "if a do\nX\nend",
    "case a do\n<<b::8*2>> ->\nX\nend",
    "f(fn a ->\nX\nend)",
    "{a,\nX}",
    "{X, a}",
  ],
  ...[
    "%{\na |\nk: X}",
    "%{X | k: 1}",
    "[\nX\n]",
    "f(\na,\nX\n)",
    "(f(X) -> a)",
    "a * (X + b)",
    "fn X -> a end",
  ],
  ...[
    "cond do\nf(X) ->\n1\nend",
    "with a <- f(X),\nb <- c do\n1\nend",
    '"#{X}"',
    "a\n|> f(X)",
    "&f(X)",
  ],
];
const CORES = ["a", `"${"text ".repeat(300)}"`, `a${".b".repeat(700)}`, `[${"1, ".repeat(300)}1]`];
const FLAWS = [(core) => core, (core) => `${core}  + 1`, (core) => `${core}?`];

test("the work on nested code grows only with its size, wherever its flaw is", () => {
  const random = seededRandom(1);
  const pick = (items) => items[Math.floor(random() * items.length)];
  for (const level of LEVELS) {
    let source = "core";
    for (let depth = 0; depth < 22; depth++) source = level.replace("X", source);
    const options = { lineLength: 5000 };
    const text = formatSource(source, options).replace("core", pick(FLAWS)(pick(CORES)));
    expectBoundedWork(text, options);
  }
});

test("so does the work on nested bodies whose last blank line is missing", () => {
  const body = `${"if a do\n".repeat(14)}${"a = 1\n".repeat(300)}if b do\nc\nend\n${"end\n".repeat(14)}`;
  const text = formatSource(`case a do\n<<b::8*2>> ->\n${body}end`, {});
  expectBoundedWork(text.replace(/\n\n(?= *if b)/, "\n"));
});
