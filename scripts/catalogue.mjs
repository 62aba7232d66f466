// Writes docs/catalogue.md from the files in codemods/. With --check, only tells if it is current.
//
//     node scripts/catalogue.mjs [--check]
import { readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import { builtInCodemods } from "./built-in-codemods.mjs";

const PAGE = new URL("../docs/catalogue.md", import.meta.url);

const INTRODUCTION = `# Built-in codemods

<!-- Made from codemods/ by scripts/catalogue.mjs. Change those, not this page. -->

\`\`\`sh
exfmt codemod deprecations             # a whole group
exfmt codemod Logger.warn,unless lib   # some by name
exfmt codemod --explain case-to-with   # an entry of this page
\`\`\`

A \`safe\` codemod keeps behaviour, and a \`review\` one may change it. None writes what the oldest
supported Elixir lacks, which is read from \`elixir:\` in \`mix.exs\` or given by \`--elixir\`. A place
that cannot be rewritten safely is reported with its replacement.

\`node scripts/check-examples.mjs\` runs the examples of the \`safe\` codemods on the \`elixir\` on
\`PATH\`. Each new form must run without a warning and give the value of the old form, where that
still runs.`;

/** Keeps Markdown from reading operators and names outside backticks as its own syntax. */
const prose = (text) =>
  text.replace(/`[^`]*`|[<>*_~]/g, (found) => (found.length > 1 ? found : `\\${found}`));

const anchor = (name) => name.toLowerCase().replace(/[^\w-]/g, "");

function table(codemods) {
  const rows = codemods.map(
    ({ name, safety, description }) =>
      `| [\`${name}\`](#${anchor(name)}) | ${safety} | ${prose(description).replaceAll("|", "\\|")} |`,
  );
  return ["| Codemod | Safety | What it does |", "| --- | --- | --- |", ...rows].join("\n");
}

function example({ before, after, options = {}, elixir, reports }) {
  const flags = Object.entries(options).map(([key, value]) => `--option ${key}=${value}`);
  if (elixir) flags.push(`--elixir ${elixir}`);
  const condition = flags.length > 0 ? `, with ${flags.join(" ")}` : "";
  const code =
    before === after
      ? `# ${reports ? "Reported" : "Left alone"}${condition}\n${before}`
      : `# Before\n${before}\n# After${condition}\n${after}`;
  return `\`\`\`elixir\n${code}\`\`\``;
}

function entry({ name, description, reason = "", caution, groups = [], options = {}, examples }) {
  const defaults = Object.fromEntries(Object.entries(options).map(([key, o]) => [key, o.default]));
  const warning = typeof caution === "function" ? caution(defaults) : caution;
  const otherGroups = groups.filter((group) => group !== "deprecations");
  const flags = Object.entries(options).map(([key, option]) => {
    const usual = option.default === undefined ? "required" : `default \`${option.default}\``;
    const values = option.choices?.join("|") ?? "VALUE";
    return `- \`--option ${key}=${values}\` (${usual}): ${prose(option.description)}.`;
  });
  return [
    `### \`${name}\``,
    prose(`${description}. ${reason}`),
    otherGroups.map((group) => `It also runs in the group \`${group}\`.`).join(" "),
    warning && `To review: ${prose(warning)}`,
    flags.join("\n"),
    ...examples.map(example),
  ].filter(Boolean);
}

function part(title, codemods) {
  return [`## ${title}`, table(codemods), ...codemods.flatMap(entry)];
}

const all = await builtInCodemods();
const isDeprecation = ({ groups }) => groups?.includes("deprecations");
const blocks = [
  INTRODUCTION,
  ...part(
    "Refactorings and fixes",
    all.filter((codemod) => !isDeprecation(codemod)),
  ),
  ...part("The group `deprecations`", all.filter(isDeprecation)),
];
const page = await format(blocks.join("\n\n"), { parser: "markdown" });

if (!process.argv.includes("--check")) {
  writeFileSync(PAGE, page);
} else if (readFileSync(PAGE, "utf8") !== page) {
  console.error("docs/catalogue.md is out of date: run `node scripts/catalogue.mjs`.");
  process.exitCode = 1;
}
