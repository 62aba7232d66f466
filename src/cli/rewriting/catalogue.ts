/** Finds codemods by the names on the command line, and describes them. */
import { resolve } from "node:path";
import { BUILT_IN } from "../../../codemods/index";
import { Refusal } from "../../project/problem";
import type { Codemod } from "../../rewrite/codemod";
import { closest } from "./closest";

const IS_PATH = /\.[cm]?[jt]s$|^\.{0,2}\//;

const namesOf = ({ name, groups = [] }: Codemod): string[] => [name, ...groups];

async function codemodsNamed(name: string): Promise<readonly Codemod[]> {
  const builtIn = BUILT_IN.filter((codemod) => namesOf(codemod).includes(name));
  if (builtIn.length > 0) return builtIn;
  if (IS_PATH.test(name)) return (await import("./user-codemod")).loadUserCodemods(resolve(name));
  const guess = closest(name.replace(/\/\d+$/, ""), BUILT_IN.flatMap(namesOf));
  const hint = guess ? `did you mean ${guess}?` : "`exfmt codemod --list` shows them all";
  throw new Refusal(`there is no codemod named ${name}; ${hint}`);
}

/** `names` is separated by commas. Each is a codemod, a group, or the path of a user's module. */
export async function findCodemods(names: string): Promise<Codemod[]> {
  const found = await Promise.all(names.split(",").map((name) => codemodsNamed(name.trim())));
  return [...new Set(found.flat())];
}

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
