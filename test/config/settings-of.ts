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
  `defmodule P do\n  use Mix.Project\n  def project, do: [${project}]\n  ${rest}\nend\n`;
