/** Where `--move` puts the files of renamed modules, and the templates that belong to them. */
import { lstatSync } from "node:fs";
import { basename, dirname, extname, join, relative, sep } from "node:path";
import { type ModuleFacts, renamed } from "./module-names";
import type { ModuleSurvey } from "./module-survey";
import { lastSegment, underscored } from "./shapes";
import { isBelow, statOf } from "../files/disk";
import type { Problem } from "../problems/problem";
import type { SourceFile } from "../config/workspace";
import { nameOf } from "../problems/wording";
import { type Move } from "../files/moves";

const parentOf = (module: string): string => module.slice(0, -lastSegment(module).length);

/**
 * `path` is from the project's root, as `/lib/shop/cart`, with no extension. Folders that are not
 * part of the module's name, such as Phoenix's `controllers`, are kept where they can be.
 */
function conventionalPath(path: string, module: string, facts: ModuleFacts): string {
  const newModule = renamed(module, facts);
  const [old, now] = [`/${underscored(module)}`, `/${underscored(newModule)}`];
  if (path.endsWith(old)) return path.slice(0, -old.length) + now;
  const folder = `/${underscored(facts.module)}/`;
  const at = module === facts.module ? -1 : path.indexOf(folder, 1);
  if (at >= 0)
    return `${path.slice(0, at)}/${underscored(facts.newModule)}/${path.slice(at + folder.length)}`;
  const name = `/${underscored(lastSegment(module))}`;
  const isInTopFolder = path.includes(`/${underscored(module.split(".")[0])}/`);
  const isSettled = isInTopFolder || !path.startsWith("/lib/");
  if (isSettled && path.endsWith(name) && parentOf(module) === parentOf(newModule))
    return `${path.slice(0, -name.length)}/${underscored(lastSegment(newModule))}`;
  return path.startsWith("/lib/") ? `/lib${now}` : path;
}

function destinationOf(
  { path, settings: { root } }: SourceFile,
  module: string,
  facts: ModuleFacts,
): string {
  const extension = extname(path);
  const old = `/${relative(root, path).replaceAll(sep, "/")}`.slice(0, -extension.length);
  const now = conventionalPath(old, module, facts);
  // `mix test` finds its files by this ending, and Mix finds others, such as mix.exs, by their name.
  const isFoundByName = extension === ".exs" && !(old.endsWith("_test") && now.endsWith("_test"));
  return isFoundByName ? path : join(root, now + extension);
}

/** LiveView finds a template by its module's last segment, and `embed_templates` by a relative path. */
function templateMoves({ facts }: ModuleSurvey, cause: string, to: string): Move[] {
  return [...facts.loans.hosts].flatMap(([from, { path, module, isByName }]) => {
    if (path !== cause || !isBelow(from, dirname(cause))) return [];
    const ending = basename(from).replace(/^[^.]*/, "");
    const name = isByName
      ? underscored(lastSegment(renamed(module, facts))) + ending
      : relative(dirname(cause), from);
    return [{ from, to: join(dirname(to), name), cause }];
  });
}

export function plannedMoves(files: readonly SourceFile[], survey: ModuleSurvey): Move[] {
  return files
    .flatMap((file) => {
      const module = survey.homes.get(file.path);
      if (module === undefined) return [];
      const [from, to] = [file.path, destinationOf(file, module, survey.facts)];
      return [{ from, to, cause: from }, ...templateMoves(survey, from, to)];
    })
    .filter(({ from, to }) => from !== to);
}

export function blockedMoves(moves: readonly Move[]): Problem[] {
  const claimed = new Set<string>();
  return moves.flatMap(({ from, to }) => {
    const isTaken = claimed.has(to) || statOf(to) !== undefined;
    claimed.add(to);
    if (isTaken) return [{ path: from, message: `cannot move to ${nameOf(to)}, which is taken` }];
    const isLink = lstatSync(from).isSymbolicLink();
    return isLink ? [{ path: from, message: "cannot move: this is a symbolic link" }] : [];
  });
}

/** Without `--move`, the templates that LiveView would no longer find. */
export function strandedTemplates({ facts, homes }: ModuleSurvey): Problem[] {
  return [...facts.loans.hosts].flatMap(([path, { module, isByName, path: home }]) => {
    const name = lastSegment(renamed(module, facts));
    if (!isByName || !homes.has(home) || name === lastSegment(module)) return [];
    const message = `LiveView will look for this template as ${underscored(name)}; --move renames it`;
    return [{ path, message }];
  });
}
