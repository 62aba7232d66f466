/** Describes codemods, for `--list` and `--explain`. */
import { counted } from "../../problems/wording";
import type { Codemod } from "../../rewrite/codemod";
import {
  GROUP_PURPOSES,
  byCategory,
  byGroup,
  sharedGroups,
} from "../../runner/codemods/categories";

type Row = readonly [name: string, level: string, text: string];

function section(heading: string, rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  const lines = rows.map(
    ([name, level, text]) => `${name.padEnd(width)}  ${level.padEnd(6)}  ${text}\n`,
  );
  return `# ${heading}\n${lines.join("")}`;
}

const marked = (text: string, groups: readonly string[]): string =>
  [text, ...groups.map((group) => `[${group}]`)].join(" ");

export function listing(): string {
  const groups = [...byGroup()].map(([name, { length }]): Row => {
    const members = `${counted(length, "codemod")}, marked [${name}]`;
    return [
      name,
      "group",
      name in GROUP_PURPOSES ? `${GROUP_PURPOSES[name]}: ${members}` : members,
    ];
  });
  const sections = [...byCategory()].map(([heading, codemods]) => {
    const shared = sharedGroups(codemods);
    const rows = codemods.map(({ name, safety, description, groups = [] }): Row => {
      return [
        name,
        safety,
        marked(
          description,
          groups.filter((group) => !shared.includes(group)),
        ),
      ];
    });
    return section(marked(heading, shared), rows);
  });
  return [section("Groups", groups), ...sections].join("\n");
}

const SAFETY_MEANINGS = { safe: "keeps behaviour", review: "may change behaviour" } as const;

export function explanation({
  name,
  description,
  reason,
  safety,
  check,
  options = {},
  examples,
}: Codemod): string {
  const indented = (code: string): string => code.trimEnd().replace(/^(?=.)/gm, "    ");
  const sections = [
    `${name}: ${description}`,
    `Safety: ${safety} (${SAFETY_MEANINGS[safety]})`,
    check && `Fixes ${check}`,
    reason?.replace(/(.{1,96})(?: +|$)/gm, "$1\n").trimEnd(),
    ...Object.entries(options).map(([key, option]) => {
      const usual = option.default === undefined ? "required" : `default: ${option.default}`;
      return `--option ${key}=${option.choices?.join("|") ?? "VALUE"} (${usual})\n    ${option.description}`;
    }),
    ...examples.map(({ before, after, options: given = {}, elixir }) => {
      const flags = Object.entries(given).map(([key, value]) => `--option ${key}=${value}`);
      if (elixir) flags.push(`--elixir ${elixir}`);
      const condition = flags.length > 0 ? `, with ${flags.join(" ")}` : "";
      if (before === after) return `Left alone${condition}:\n${indented(before)}`;
      return `Before:\n${indented(before)}\nAfter${condition}:\n${indented(after)}`;
    }),
  ];
  return `${sections.filter((section) => section !== undefined).join("\n\n")}\n`;
}
