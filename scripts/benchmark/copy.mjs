// The folders that every tool is timed on. Each is a copy of the same code in some state.
import * as fs from "node:fs";
import { dirname, join, relative } from "node:path";
import { format, formatHeex } from "../../dist/index.mjs";

const SKIPPED = /(^|\/)(deps|_build|node_modules|\.[^/]+)\//;

/** The `{ path, text }` of each Elixir file and template. Under `code/`, `mix` takes no `mix.exs` for its own. */
export function readSources(folders) {
  return folders.flatMap((folder, index) =>
    fs.readdirSync(folder, { recursive: true, withFileTypes: true }).flatMap((entry) => {
      const name = relative(folder, join(entry.parentPath, entry.name));
      if (!entry.isFile() || !/^[^.].*\.(exs?|heex)$/.test(entry.name) || SKIPPED.test(name))
        return [];
      return {
        path: join("code", String(index), name),
        text: fs.readFileSync(join(folder, name), "utf8"),
      };
    }),
  );
}

/** Leaves out a file that is not valid, such as a generator's template, or that never settles. */
export function formatted(files, options = {}) {
  return files.flatMap(({ path, text }) => {
    const isTemplate = path.endsWith(".heex");
    if (isTemplate && !options.heex) return [];
    try {
      for (let pass = 0; pass < 5; pass++) {
        const next = (isTemplate ? formatHeex : format)(text, options);
        if (next === text) return { path, text };
        text = next;
      }
    } catch (error) {
      if (error.name !== "ElixirSyntaxError") throw error;
    }
    return [];
  });
}

export const lineCount = (text) => text.split("\n").length - 1;

/** The file whose number of lines is nearest to `lines`. */
export function nearest(files, lines) {
  const distance = ({ text }) => Math.abs(lineCount(text) - lines);
  return files.reduce((best, file) => (distance(file) < distance(best) ? file : best));
}

/** Writes `files` as a project in `root`. `settings` are further entries of its `.formatter.exs`. */
export function writeProject(root, files, settings = []) {
  for (const { path, text } of files) {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    fs.writeFileSync(join(root, path), text);
  }
  const entries = ['inputs: ["code/**/*.{ex,exs,heex}"]', ...settings];
  fs.writeFileSync(join(root, ".formatter.exs"), `[${entries.join(", ")}]\n`);
  fs.writeFileSync(join(root, "empty.js"), "");
}
