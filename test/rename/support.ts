import { applyCodemods, format } from "exfmt";
import { expect } from "vitest";
import { projectOf } from "../../src/project/view";
import { leftByRename } from "../../src/rename/left";
import { planRename } from "../../src/rename/plan";
import { readRequest } from "../../src/rename/request";
import { RenameSources } from "../../src/rename/sources";
import { doctestParts as openDocs } from "../../src/rewrite/doctests";

/** `«old|new»` in a file's text marks what a rename changes. */
const side = (text, which) => text.replace(/«([^|»]*)\|([^»]*)»/g, `$${which}`);
const short = (path) => path.slice("/app/".length);

export const module = (name, body = "") => `defmodule ${name} do\n${body}\nend\n`;

/** Renames in a project that is held in memory. `files` is one text, or texts by their paths. */
export function renaming(names, files) {
  const marked = Object.entries(typeof files === "string" ? { "a.ex": files } : files);
  const texts = marked.map(([name, text]) => [`/app/${name}`, side(text, 1)]);
  const project = projectOf(Object.fromEntries(texts));
  const [old, now, ...flags] = names.split(" ");
  const plan = planRename(readRequest(old, now), new RenameSources([{ project }]), {
    mayChange: () => true,
    isMoving: flags.includes("--move"),
    isComplete: flags.includes("--complete"),
  });
  const outcomes = texts.map(([path, text]) =>
    plan.paths.includes(path)
      ? applyCodemods(text, [plan.codemod], {
          path,
          project,
          openDocs,
          isOnePass: true,
          format: /\.exs?$/.test(path) ? format : undefined,
        })
      : { text, left: [], leftBefore: [] },
  );
  return {
    actual: outcomes.map(({ text }) => text),
    expected: marked.map(([, text]) => side(text, 2)),
    obstacles: plan.refusals.map(({ place, message }) => `${place?.line ?? "-"}: ${message}`),
    notices: plan.notices.map(({ message }) => message),
    moves: Object.fromEntries(plan.moves.map(({ from, to }) => [short(from), short(to)])),
    left: outcomes.flatMap((outcome) =>
      leftByRename(outcome).map(({ range, message }) => `${range.start.line}: ${message}`),
    ),
  };
}

export const containing = (texts) => texts.map((text) => expect.stringContaining(text));

/** The rename makes the marked changes and no others, and lists just the places in `left`. */
export function follows(names, files, left = []) {
  const result = renaming(names, files);
  expect(result.obstacles).toEqual([]);
  expect(result.actual).toEqual(result.expected);
  expect(result.left).toEqual(containing(left));
  return result;
}

export function refuses(names, files, reason) {
  expect(renaming(names, files).obstacles).toEqual(containing([reason]));
}
