// Writes docs/catalogue.md, and a page in docs/catalogue/ for each kind of codemod, from the files
// in codemods/. With --check, it only tells whether they are current.
//
//     node scripts/catalogue.mjs [--check]
import * as fs from "node:fs";
import { format } from "prettier";
import { loadSource } from "./load-source.mjs";

const DOCS = new URL("../docs/", import.meta.url);
const GENERATED =
  "<!-- Made from codemods/ by scripts/catalogue.mjs. Change those, not this page. -->";

const INTRODUCTION = `\`\`\`sh
exfmt codemod deprecations             # a whole group
exfmt codemod Logger.warn,unless lib   # some by name
exfmt codemod --explain case-to-with   # one codemod's reasons, options and examples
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

const pageOf = (heading) => `catalogue/${heading.toLowerCase().replace(/\W+/g, "-")}.md`;
const code = (names) => names.map((name) => `\`${name}\``).join(", ");

function table(titles, rows) {
  const cells = [titles, titles.map(() => "---"), ...rows];
  return cells
    .map((row) => `| ${row.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");
}

function overview([heading, codemods]) {
  const shared = sharedGroups(codemods);
  const others = codemods.map(({ groups = [] }) =>
    code(groups.filter((each) => !shared.includes(each))),
  );
  const hasOthers = others.some(Boolean);
  const rows = codemods.map(({ name, safety, description }, index) => [
    `[\`${name}\`](${pageOf(heading)}#${anchor(name)})`,
    safety,
    ...(hasOthers ? [others[index]] : []),
    prose(description),
  ]);
  return [
    `## ${heading}`,
    shared.length > 0 && `All of these are in ${code(shared)}.`,
    table(["Codemod", "Safety", ...(hasOthers ? ["Groups"] : []), "What it does"], rows),
  ].filter(Boolean);
}

function example({ before, after, options = {}, elixir, reports }) {
  const flags = Object.entries(options).map(([key, value]) => `--option ${key}=${value}`);
  if (elixir) flags.push(`--elixir ${elixir}`);
  const condition = flags.length > 0 ? `, with ${flags.join(" ")}` : "";
  const text =
    before === after
      ? `# ${reports ? "Reported" : "Left alone"}${condition}\n${before}`
      : `# Before\n${before}\n# After${condition}\n${after}`;
  return `\`\`\`elixir\n${text}\`\`\``;
}

function entry(codemod) {
  const {
    name,
    description,
    reason = "",
    caution,
    check,
    groups = [],
    options = {},
    examples,
  } = codemod;
  const defaults = Object.fromEntries(Object.entries(options).map(([key, o]) => [key, o.default]));
  const warning = typeof caution === "function" ? caution(defaults) : caution;
  const flags = Object.entries(options).map(([key, option]) => {
    const usual = option.default === undefined ? "required" : `default \`${option.default}\``;
    const values = option.choices?.join("|") ?? "VALUE";
    return `- \`--option ${key}=${values}\` (${usual}): ${prose(option.description)}.`;
  });
  return [
    `## \`${name}\``,
    prose(`${description}. ${reason}`),
    [check && `It fixes \`${check}\`.`, groups.length > 0 && `It is in ${code(groups)}.`]
      .filter(Boolean)
      .join(" "),
    warning && `To review: ${prose(warning)}`,
    flags.join("\n"),
    ...examples.map(example),
  ].filter(Boolean);
}

const { GROUP_PURPOSES, byCategory, byGroup, sharedGroups } = await loadSource(
  "src/runner/codemods/categories.ts",
);
const categories = [...byCategory()];
const groups = Object.entries(GROUP_PURPOSES).map(([name, purpose]) => [
  code([name]),
  String(byGroup().get(name).length),
  purpose,
]);
const pages = new Map([
  [
    "catalogue.md",
    [
      "# Built-in codemods",
      GENERATED,
      INTRODUCTION,
      table(["Group", "Codemods", "What it does"], groups),
      ...categories.flatMap(overview),
    ],
  ],
  ...categories.map(([heading, codemods]) => [
    pageOf(heading),
    [`# ${heading}`, GENERATED, ...codemods.flatMap(entry)],
  ]),
]);

const folder = new URL("catalogue/", DOCS);
const onlyChecks = process.argv.includes("--check");
if (!onlyChecks) {
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder);
}
const stale = fs.readdirSync(folder).filter((name) => !pages.has(`catalogue/${name}`));
for (const [name, blocks] of pages) {
  const path = new URL(name, DOCS);
  const text = await format(blocks.join("\n\n"), { parser: "markdown" });
  if (!onlyChecks) fs.writeFileSync(path, text);
  else if (!fs.existsSync(path) || fs.readFileSync(path, "utf8") !== text) stale.push(name);
}
if (stale.length > 0) {
  console.error(`Out of date: ${stale.join(", ")}. Run \`node scripts/catalogue.mjs\`.`);
  process.exitCode = 1;
}
