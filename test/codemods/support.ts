import { applyCodemods, format } from "exfmt";
import { expect, test } from "vitest";
import { BUILT_IN } from "../../codemods/index";

/** Runs a codemod or a group. The file counts as formatted only if `settings` has `format`. */
export function run(name, source, settings = {}) {
  const codemods = BUILT_IN.filter((each) => each.name === name || each.groups?.includes(name));
  expect(codemods).not.toEqual([]);
  const { text, left } = applyCodemods(source, codemods, settings);
  return { text, left: left.map(({ message }) => message) };
}

export const runFormatted = (name, source, settings = {}) =>
  run(name, format(source), { format, ...settings });

/** Each row is the code before and after. */
export function rewrites(name, rows, settings) {
  test.each(rows)(`${name} rewrites %j`, (before, after) => {
    expect(run(name, before, settings)).toEqual({ text: after, left: [] });
  });
}

/** Each row is the code, and words from the one report about it. */
export function reports(name, rows, settings) {
  test.each(rows)(`${name} reports %j`, (source, words) => {
    expect(run(name, source, settings)).toEqual({
      text: source,
      left: [expect.stringContaining(words)],
    });
  });
}

export function leaves(name, sources, settings) {
  test.each(sources)(`${name} leaves %j`, (source) => {
    expect(run(name, source, settings)).toEqual({ text: source, left: [] });
  });
}
