// What the benchmark can time. Each row gives its files, exfmt's command, and its peer's.
import { builtInCodemods } from "../built-in-codemods.mjs";
import { formatted, nearest } from "./copy.mjs";
import { exfmt } from "./processes.mjs";
import { untidy, withEdit } from "./untidy.mjs";

const mix = (...args) => ["mix", "format", "--force", "--dry-run", ...args];
const astGrep = (pattern) => ["ast-grep", "run", "--lang", "elixir", "--pattern", pattern, "code"];
const dryRun = (...args) => exfmt("format", "--dry-run", "--no-cache", ...args);

const besideMix = (files, ...args) => ({ files, own: dryRun(...args), peer: mix(...args) });
const oneFile = (file) => besideMix([file], file.path);

/** A module of one-line functions that fills the limit on a file's size. None is formatted. */
function denseFile() {
  const line = (index) => `def f${index}(a),do: a+1\n`;
  let text = "defmodule Dense do\n";
  for (let index = 0; text.length < 2 ** 24 - 100; index++) text += line(index);
  return { path: "code/dense.ex", text: `${text}end\n` };
}

async function besideCredo(files) {
  const checks = (await builtInCodemods()).flatMap(({ check }) => check ?? []);
  const enabled = [...new Set(checks)].map((check) => `{${check}, []}`).join(", ");
  const text = `%{configs: [%{name: "default", files: %{included: ["code/"]}, checks: %{enabled: [${enabled}]}}]}\n`;
  return {
    files,
    extras: [{ path: ".credo.exs", text }],
    settings: ['exfmt: [codemods: ["credo"]]'],
    own: exfmt("check", "--no-cache"),
    peer: ["credo", "--strict", "--mute-exit-status", "--format", "oneline"],
  };
}

/** `sources` are the files as they were found, and `tidy` are the Elixir files among them, formatted. */
export const ROWS = {
  file: ({ tidy }) => oneFile(nearest(tidy, 500)),
  start: ({ tidy }) => ({ ...oneFile(nearest(tidy, 500)), peer: [process.execPath, "empty.js"] }),
  "file-edit": ({ tidy }) => oneFile(withEdit(nearest(tidy, 5000))),
  formatted: ({ tidy }) => besideMix(tidy),
  cached: ({ tidy }) => ({ ...besideMix(tidy), own: exfmt("check") }),
  edits: ({ tidy }) => besideMix(tidy.map(withEdit)),
  "edits-diff": ({ tidy }) => ({
    ...besideMix(tidy.map(withEdit)),
    own: exfmt("check", "--no-cache"),
  }),
  untidy: ({ tidy }) => besideMix(tidy.map(untidy)),
  migrate: ({ tidy }) => besideMix(formatted(tidy, { migrate: true }), "--migrate"),
  "old-style": ({ tidy }) => ({
    ...besideMix(formatted(tidy, { elixirStyle: "1.17" })),
    settings: ['exfmt: [elixir_style: "1.17"]'],
  }),
  templates: ({ sources }) => ({
    ...besideMix(formatted(sources, { heex: true })),
    settings: ["plugins: [Phoenix.LiveView.HTMLFormatter]"],
  }),
  search: ({ tidy }) => ({
    files: tidy,
    own: exfmt("search", "Enum.map($a, $b)"),
    peer: astGrep("Enum.map($A, $B)"),
  }),
  codemod: ({ tidy }) => ({
    files: tidy,
    own: exfmt("codemod", "String.to_atom", "--dry-run"),
    peer: astGrep("String.to_atom($A)"),
  }),
  credo: ({ tidy }) => besideCredo(tidy),
  dense: () => ({ files: [denseFile()], own: dryRun() }),
};
