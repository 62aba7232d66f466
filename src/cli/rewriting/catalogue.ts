/** Describes codemods, for `--list` and `--explain`. */
import { BUILT_IN } from "../../../codemods/index";
import type { Codemod } from "../../rewrite/codemod";

export function listing(): string {
  const groups = [...new Set(BUILT_IN.flatMap(({ groups = [] }) => groups))].map((group) => {
    const count = BUILT_IN.filter(({ groups }) => groups?.includes(group)).length;
    return [group, "group", `Runs the ${count} codemods that are marked [${group}]`];
  });
  const rows = BUILT_IN.map(({ name, safety, description, groups = [] }) => [
    name,
    safety,
    [description, ...groups.map((group) => `[${group}]`)].join(" "),
  ]);
  const width = Math.max(...[...groups, ...rows].map(([name]) => name.length));
  return [...groups, ...rows]
    .map(([name, level, text]) => `${name.padEnd(width)}  ${level.padEnd(6)}  ${text}\n`)
    .join("");
}

export const SAFETY_MEANINGS = { safe: "keeps behaviour", review: "may change behaviour" } as const;

export function explanation({
  name,
  description,
  reason,
  safety,
  options = {},
  examples,
}: Codemod): string {
  const indented = (code: string): string => code.trimEnd().replace(/^(?=.)/gm, "    ");
  const sections = [
    `${name}: ${description}`,
    `Safety: ${safety} (${SAFETY_MEANINGS[safety]})`,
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
