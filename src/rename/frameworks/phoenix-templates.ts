/** A template's file is found by a name, so it moves when its function or its module is renamed. */
import { basename, dirname, join, relative, sep } from "node:path";
import type { Move } from "../../files/moves";
import { lastSegment } from "../../names/scope";
import type { Problem } from "../../problems/problem";
import { nameOf } from "../../problems/wording";
import { stemOf, underscored } from "../../project/conventions";
import type { HostedTemplate } from "../../project/template-hosts";
import { update } from "../../quoted/building/construct";
import { is } from "../../quoted/node";
import type { FunctionFacts } from "../function-names";
import { callsOf } from "../shapes";
import type { RenameSources } from "../sources";
import type { Framework, RenamedModule } from "./framework";

const withStem = (path: string, stem: string): string =>
  join(dirname(path), basename(path).replace(/^[^.]*/, stem));

/** The functions that `embed_templates` makes in a module, each with its files. */
export function templateFunctions(sources: RenameSources, module: string): Map<string, string[]> {
  const home = sources.ownSummary(module)?.path;
  const embeds = home && sources.read(home).includes("embed_templates");
  const functions = new Map<string, string[]>();
  for (const { path, foundBy } of embeds ? sources.templatesOf(module, home) : [])
    if (foundBy === "glob")
      functions.set(stemOf(path), [...(functions.get(stemOf(path)) ?? []), path]);
  return functions;
}

/** The moves that rename a function which is a template. What stands in their way goes to `refusals`. */
export function templateMoves(
  sources: RenameSources,
  { module, name, newName, arities, isDefined }: FunctionFacts,
  refusals: Problem[],
): Move[] {
  if (!arities.includes(1) || !isDefined) return [];
  const functions = templateFunctions(sources, module);
  const home = sources.ownSummary(module)?.path ?? "";
  for (const path of functions.get(newName) ?? [])
    refusals.push({ path, message: `the name ${newName} is taken by this template` });
  return (functions.get(name) ?? []).map((from) => {
    const to = withStem(from, newName);
    if (sources.projectOf(home).templates.compiledInto(module, home, [to]).length === 0)
      refusals.push({ path: from, message: `\`embed_templates\` would not find ${basename(to)}` });
    return { from, to, cause: home };
  });
}

/** The folder of a `Phoenix.View`'s templates under its new name. */
function viewFolder(folder: string, { module, newModule }: RenamedModule): string {
  const top = folder.slice(0, folder.lastIndexOf(`${sep}templates${sep}`));
  const depth = relative(top, folder).split(sep).length - 1;
  const namespace = Math.min(module.split(".").length - depth, newModule.split(".").length - 1);
  const name = newModule.replace(/View$/, "").split(".").slice(namespace).join(".");
  return join(top, "templates", underscored(name));
}

/** A controller's `page_html/` takes the new name of `page_html.ex`. Other folders keep theirs. */
function folderAfter(from: string, to: string): string {
  return stemOf(from).endsWith("_html") ? stemOf(to) : stemOf(from);
}

/** Where the module looks for a template once it has its new name and its file is at `to`. */
function soughtAt({ path, foundBy }: HostedTemplate, renamed: RenamedModule, to: string): string {
  const from = renamed.code.path;
  if (foundBy === "folder") return join(viewFolder(dirname(path), renamed), basename(path));
  if (foundBy === "name")
    return withStem(join(dirname(to), basename(path)), underscored(lastSegment(renamed.newModule)));
  const [first, ...rest] = relative(dirname(from), path).split(sep);
  const isOwnFolder = first === stemOf(from) && rest.length > 0;
  return join(dirname(to), isOwnFolder ? folderAfter(from, to) : first, ...rest);
}

/** The moves that let a module, whose file goes to `to`, go on finding its templates. */
export function templatesAlong(renamed: RenamedModule, to: string): Move[] {
  const { module, code, sources } = renamed;
  return sources
    .templatesOf(module, code.path)
    .map((template) => ({
      from: template.path,
      to: soughtAt(template, renamed, to),
      cause: code.path,
    }))
    .filter((move) => move.from !== move.to);
}

/** Without `--move`: a note for each folder of templates that would no longer be found. */
export function strandedTemplates(moves: readonly Move[]): Problem[] {
  const notes = moves.map(({ from, to }) =>
    dirname(from) === dirname(to)
      ? {
          path: from,
          message: `LiveView will look for this template as ${stemOf(to)}; --move renames it`,
        }
      : {
          path: dirname(from),
          message: `Phoenix will look for these templates in ${nameOf(dirname(to))}; --move takes them there`,
        },
  );
  return [...new Map(notes.map((note) => [note.path, note])).values()];
}

export const phoenixTemplates: Framework = {
  /** `embed_templates "page_html/*"` follows the folder that `soughtAt` gives. */
  followModule(file, { facts }) {
    const old = stemOf(file.path);
    const now = folderAfter(file.path, facts.destinations[file.path] ?? file.path);
    for (const { args } of old === now ? [] : callsOf(file, "embed_templates")) {
      const [glob] = args;
      const text = is(glob, "string") ? String(glob.args[0]) : "";
      const folder = new RegExp(`^(\\./)?${old}/`);
      if (is(glob, "string") && folder.test(text))
        file.replace(glob, update(glob, { args: [text.replace(folder, `$1${now}/`)] }));
    }
  },
};
