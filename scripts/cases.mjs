// Writes the answers of the named cases from real releases of Elixir and LiveView, or checks them.
//
//   node scripts/cases.mjs [--check] [--elixir BIN]... [--live-view VERSION=LIBS]... [FILE...]
//
// BIN is the `bin` folder of an Elixir; the default is the one on PATH. LIBS is what ERL_LIBS must
// be for that LiveView, which runs on the first Elixir. Templates are passed over if no LiveView is
// given, and Elixir cases if only LiveViews are. A release that is not given keeps its answers.
// test/support/cases.mjs describes the files.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { REJECTED, answerOf, parseCases, printCases } from "../test/support/cases.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const KINDS = new Map([
  [join(root, "test/formatter/cases"), "format"],
  [join(root, "test/parser/cases"), "parse"],
  [join(root, "test/heex/cases"), "template"],
]);

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    check: { type: "boolean" },
    elixir: { type: "string", multiple: true },
    "live-view": { type: "string", multiple: true },
  },
});

function elixirValue(value) {
  if (value instanceof RegExp) return `Regex.compile!(${elixirValue(value.source)})`;
  if (Array.isArray(value)) return `[${value.map(elixirValue).join(", ")}]`;
  return JSON.stringify(value).replaceAll("#{", "\\#{");
}

function elixirOptions({ localsWithoutParens = [], ...others }) {
  const locals = localsWithoutParens.map(
    ([name, arity]) => `${name}: ${arity === "*" ? ":*" : arity}`,
  );
  const entries = Object.entries(others).map(([key, value]) => {
    return `${key.replace(/[A-Z]/g, "_$&").toLowerCase()}: ${elixirValue(value)}`;
  });
  return `[${[...entries, `locals_without_parens: [${locals.join(", ")}]`].join(", ")}]`;
}

/** Puts every case of `files` to one release, and records its answers in each file's `fresh`. */
function ask(files, bin, liveView) {
  if (files.length === 0) return;
  const base64 = (text) => Buffer.from(text).toString("base64");
  const questions = files.flatMap(({ kind, cases }) =>
    cases.map(({ input, options }) => `${kind} ${base64(input)} ${base64(elixirOptions(options))}`),
  );
  const folder = mkdtempSync(join(tmpdir(), "exfmt-cases-"));
  let output;
  try {
    writeFileSync(join(folder, "questions"), questions.join("\n"));
    output = execFileSync(
      bin ? join(bin, "elixir") : "elixir",
      [join(root, "scripts/cases.exs"), join(folder, "questions")],
      {
        env: { ...process.env, ELIXIR_ERL_OPTIONS: "+fnu", ERL_LIBS: liveView?.libs ?? "" },
        encoding: "utf8",
        maxBuffer: Infinity,
        stdio: "pipe",
      },
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
  const [elixirVersion, ...lines] = output.split("\n");
  for (const file of files) {
    const answers = new Map();
    for (const each of file.cases) {
      const [status, encoded] = lines.shift().split(" ");
      const text = Buffer.from(encoded, "base64").toString();
      answers.set(each, status === "ok" ? text : REJECTED);
      if (status !== "ok") each.error = text;
    }
    file.fresh.set(liveView?.version ?? elixirVersion, answers);
  }
}

function check({ path, fresh }) {
  for (const [release, answers] of fresh) {
    for (const [each, text] of answers) {
      if (text === answerOf(each, release)) continue;
      console.error(`${path}: "${each.name}": ${release} gives\n${text ?? each.error}`);
      process.exitCode = 1;
    }
  }
}

function rewrite({ path, releases: known, cases, fresh }) {
  const releases = [...new Set([...known, ...fresh.keys()])];
  releases.sort((a, b) => b.localeCompare(a, "en", { numeric: true }));
  const answerFor = (each, release) => {
    if (fresh.has(release)) return fresh.get(release).get(each);
    // A new case has no answers yet, so a release that was not asked starts with another's.
    return each.answers.length > 0 ? answerOf(each, release) : [...fresh.values()][0].get(each);
  };
  for (const each of cases) {
    if (releases.some((release) => answerFor(each, release) !== REJECTED)) continue;
    console.error(`${path}: "${each.name}" is rejected by every release: ${each.error}`);
    process.exitCode = 1;
  }
  writeFileSync(path, printCases({ releases, cases }, answerFor));
}

const everyFile = () =>
  [...KINDS.keys()]
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)));

const files = (positionals.length > 0 ? positionals : everyFile()).map((path) => {
  const kind = KINDS.get(dirname(resolve(path)));
  if (!kind) throw new Error(`${path} is not in a folder of cases.`);
  const parsed = parseCases(readFileSync(path, "utf8"));
  return { path: relative(".", path), kind, ...parsed, fresh: new Map() };
});
const ofKinds = (...kinds) => files.filter(({ kind }) => kinds.includes(kind));

const liveViews = flags["live-view"] ?? [];
const bins = flags.elixir ?? (liveViews.length > 0 ? [] : [null]);
// The parser has one reference, which is the first Elixir.
bins.forEach((bin, index) =>
  ask(index === 0 ? ofKinds("format", "parse") : ofKinds("format"), bin),
);
for (const flag of liveViews) {
  const [version, libs] = flag.split("=");
  if (!libs) throw new Error("--live-view takes VERSION=LIBS.");
  ask(ofKinds("template"), bins[0], { version, libs });
}

const asked = files.filter(({ fresh }) => fresh.size > 0);
if (asked.length === 0) throw new Error("No release was given that can answer these files.");
asked.forEach(flags.check ? check : rewrite);
const count = asked.reduce((sum, { cases }) => sum + cases.length, 0);
console.error(`${flags.check ? "Checked" : "Wrote"} ${count} cases in ${asked.length} files.`);
