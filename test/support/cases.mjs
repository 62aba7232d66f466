/**
 * Reads and writes files of named cases. scripts/cases.mjs fills in the answers from real releases.
 *
 *     releases 1.20.4 1.19.5 1.18.3
 *
 *     ==== The rule, as a sentence {"lineLength": 20}
 *     the input
 *     ----
 *     the answer of the first release, and of every other that is not named below
 *     ---- 1.18.3
 *     the answer of the releases that are named
 *
 * The options are the library's, as JSON, with `{"regex": "..."}` for a regular expression.
 * `---- unchanged` stands for an answer that is the input, and `---- rejected` for an error.
 * Three signs stand for what an editor would lose: ␍ is a carriage return, ␠ is a space at the end
 * of a line, and ␄ ends a text that has no final newline.
 */
import { readFileSync, readdirSync } from "node:fs";

/** The answer of a release that raises an error. */
export const REJECTED = null;

function decode(text) {
  return text.replace(/␄\n$/, "").replaceAll("␍", "\r").replaceAll("␠", " ");
}

function encode(text) {
  const ended = text === "" || text.endsWith("\n") ? text : `${text}␄\n`;
  return ended.replace(/ (?=\n)/g, "␠").replaceAll("\r", "␍");
}

/** The parts of `text` that each start with a line of `sign`, as `[rest of that line, body]`. */
function sections(text, sign) {
  const [before, ...parts] = text.split(new RegExp(`^${sign}(?: (.*))?\\n`, "m"));
  const found = [];
  for (let index = 0; index < parts.length; index += 2) {
    found.push([parts[index] ?? "", parts[index + 1]]);
  }
  return [before, found];
}

function parseCase(title, body) {
  const [, name, json = "{}"] = /^(.*?)(?: (\{"\w+":.*\}))?$/.exec(title);
  const [written, answerSections] = sections(body.replace(/\n\n$/, "\n"), "----");
  const input = decode(written);
  const answers = answerSections.map(([heading, text]) => {
    const words = heading.split(" ");
    const releases = words.filter((word) => /^\d/.test(word));
    if (words.includes("rejected")) return { releases, text: REJECTED };
    return { releases, text: words.includes("unchanged") ? input : decode(text) };
  });
  const options = JSON.parse(json, (_, value) => (value?.regex ? new RegExp(value.regex) : value));
  return { title, name, options, input, answers };
}

export function parseCases(text) {
  const [head, cases] = sections(`${text}\n`, "====");
  return {
    releases: /^releases (.*)/.exec(head)?.[1].split(" ") ?? [],
    cases: cases.map(([title, body]) => parseCase(title, body)),
  };
}

/** What `release` makes of a case's input, or `undefined` if no release has been asked yet. */
export function answerOf({ answers }, release) {
  return (answers.find(({ releases }) => releases.includes(release)) ?? answers[0])?.text;
}

/** `answerFor(each, release)` gives the answers. Those of the first release come first. */
export function printCases({ releases, cases }, answerFor) {
  const printed = cases.map((each) => {
    const groups = new Map();
    for (const release of releases) {
      const text = answerFor(each, release);
      groups.set(text, [...(groups.get(text) ?? []), release]);
    }
    const answers = [...groups].map(([text, named], index) => {
      const heading = ["----", ...(index > 0 ? named : [])].join(" ");
      if (text === REJECTED) return `${heading} rejected\n`;
      return text === each.input ? `${heading} unchanged\n` : `${heading}\n${encode(text)}`;
    });
    return `==== ${each.title}\n${encode(each.input)}${answers.join("")}`;
  });
  return [`releases ${releases.join(" ")}\n`, ...printed].join("\n");
}

/**
 * The cases of the `.txt` files in the folder at the URL `folder`, for `test.each`. `expected` maps
 * each release that accepts the input to its answer.
 */
export function casesIn(folder) {
  return readdirSync(folder)
    .filter((file) => file.endsWith(".txt"))
    .flatMap((file) => {
      const { releases, cases } = parseCases(readFileSync(new URL(file, folder), "utf8"));
      return cases.map((each) => {
        const { name, options, input } = each;
        const answers = releases.map((release) => [release, answerOf(each, release)]);
        const accepted = answers.filter(([, text]) => typeof text === "string");
        if (accepted.length === 0) {
          throw new Error(`"${name}" in ${file} has no answer. Run scripts/cases.mjs.`);
        }
        return { file, name, options, input, expected: Object.fromEntries(accepted) };
      });
    });
}

/** What `run(release)` gives for each release in `expected`, in the same shape. */
export function inEachRelease(expected, run) {
  return Object.fromEntries(Object.keys(expected).map((release) => [release, run(release)]));
}
