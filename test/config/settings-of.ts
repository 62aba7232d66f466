/** Asks for a file's settings in this process, which is far quicker than running the executable. */
import { relative } from "node:path";
import { Workspace } from "../../src/config/workspace";
import { sandbox } from "../support/sandbox";

/** `options` are those of a workspace, with `cwd` and `file` relative to the sandbox. */
export function settingsOf(files, { cwd = ".", file = "a.ex", ...options } = {}) {
  const box = sandbox({ ".git/HEAD": "", ...files });
  try {
    return new Workspace({ cwd: box.path(cwd), ...options }).fileAt(file).settings;
  } catch (error) {
    if (!error.where) throw error;
    const { path, place } = error.where;
    const at = place ? `:${place.line}:${place.column}` : "";
    throw new Error(`${relative(box.root, path)}${at}: ${error.message}`, { cause: error });
  }
}

/** A `mix.exs` with these entries in its project. */
export const mixFile = (project = "", rest = "") =>
  `defmodule P do\n  use Mix.Project\n  @up ".."\n  def project, do: [${project}]\n  ${rest}\nend\n`;

export const hex = (name, version, repository = "hexpm") =>
  `{:hex, :${name}, "${version}", "0a", [:mix], [], "${repository}", "0b"}`;

/** A `mix.lock` as Mix writes it, from each dependency's name to its entry. */
export const lockFile = (entries) =>
  `%{\n${Object.entries(entries)
    .map(([name, entry]) => `  "${name}": ${entry},\n`)
    .join("")}}\n`;
