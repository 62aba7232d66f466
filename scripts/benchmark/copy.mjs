// The folder that every tool is timed on.
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { format } from "../../dist/index.mjs";

const TYPICAL_LINES = 500;
const SKIPPED = /(^|\/)(deps|_build|node_modules|\.[^/]+)\//;

/** `null` for a file that is not Elixir, such as a generator's template, or that never settles. */
function settled(text) {
  try {
    for (let pass = 0; pass < 5; pass++) {
      const next = format(text);
      if (next === text) return text;
      text = next;
    }
  } catch (error) {
    if (error.name !== "ElixirSyntaxError") throw error;
  }
  return null;
}

/** The files go under `code/`, where `mix` does not take a `mix.exs` or a `config/` for its own. */
export function formattedCopy(folder) {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "exfmt-benchmark-")));
  const files = [];
  for (const entry of fs.readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const name = relative(folder, join(entry.parentPath, entry.name));
    if (!entry.isFile() || !/^[^.].*\.exs?$/.test(entry.name) || SKIPPED.test(name)) continue;
    const text = settled(fs.readFileSync(join(folder, name), "utf8"));
    if (text === null) continue;
    const path = join("code", name);
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    fs.writeFileSync(join(root, path), text);
    files.push({ path, lines: text.split("\n").length - 1, bytes: Buffer.byteLength(text) });
  }
  if (files.length === 0) throw new Error(`${folder} has no Elixir files`);
  fs.writeFileSync(join(root, ".formatter.exs"), '[inputs: ["code/**/*.{ex,exs}"]]\n');
  fs.writeFileSync(join(root, "empty.js"), "");

  const total = (key) => files.reduce((sum, file) => sum + file[key], 0);
  const distance = ({ lines }) => Math.abs(lines - TYPICAL_LINES);
  const typical = files.reduce((best, file) => (distance(file) < distance(best) ? file : best));
  return { root, files, lines: total("lines"), bytes: total("bytes"), typical };
}
