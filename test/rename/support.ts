import { applyCodemods, format, readCode } from "exfmt";
import { functionRename } from "../../src/rename/function";
import { surveyFunction } from "../../src/rename/function-survey";
import { moduleRename } from "../../src/rename/module";
import { surveyModule } from "../../src/rename/module-survey";
import { readRequest } from "../../src/rename/request";
import { doctestParts as openDocs } from "../../src/rewrite/doctests";
import { projectExports } from "../../src/project/exports";

/** `«old|new»` in a file's text marks what a rename changes. */
const side = (text, which) => text.replace(/«([^|»]*)\|([^»]*)»/g, `$${which}`);

/** Renames in a project that is held in memory. `files` is one text, or texts by their paths. */
export function renaming(names, files) {
  const marked = Object.entries(typeof files === "string" ? { "a.ex": files } : files);
  const texts = marked.map(([name, text]) => [`/app/${name}`, side(text, 1)]);
  const exportsOf = projectExports(() => texts.map(([, text]) => text));
  const project = {
    paths: texts.map(([path]) => path),
    files: (test) =>
      texts
        .filter(([path, text]) => test(text, path))
        .map(([path, text]) => readCode(text, { path, exportsOf, openDocs })),
  };
  const request = readRequest(...names.split(" "));
  const { facts, obstacles, notices } = request.name
    ? surveyFunction(project, request)
    : surveyModule(project, request.module, request.newModule);
  const codemod = request.name ? functionRename(facts) : moduleRename(facts);
  const outcomes = texts.map(([path, text]) =>
    applyCodemods(text, [codemod], {
      path,
      exportsOf,
      openDocs,
      isOnePass: true,
      format: path.endsWith(".heex") ? undefined : format,
    }),
  );
  return {
    actual: outcomes.map(({ text }) => text),
    expected: marked.map(([, text]) => side(text, 2)),
    obstacles: obstacles.map(
      ({ at, message }) => `${at?.node.range.start.line ?? "-"}: ${message}`,
    ),
    notices: notices.map(({ message }) => message),
    left: outcomes.flatMap(({ left }) =>
      left.map(({ range, message }) => `${range.start.line}: ${message}`),
    ),
  };
}
