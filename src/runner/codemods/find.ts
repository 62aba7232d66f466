/** Finds codemods by their names, their groups' names, or the paths of users' modules. */
import { resolve } from "node:path";
import { BUILT_IN } from "../../../codemods/index";
import { closest } from "../../problems/closest";
import { UserError } from "../../problems/problem";
import type { Codemod } from "../../rewrite/codemod";

const namesOf = ({ name, groups = [] }: Codemod): string[] => [name, ...groups];

export const isModulePath = (name: string): boolean => /\.[cm]?[jt]s$|^\.{0,2}\//.test(name);

export const namesIn = (list: string): string[] => list.split(",").map((name) => name.trim());

/** A built-in codemod, or the members of a group. Throws `UserError` if there is no such name. */
export function builtInNamed(name: string): readonly Codemod[] {
  const found = BUILT_IN.filter((codemod) => namesOf(codemod).includes(name));
  if (found.length > 0) return found;
  const guess = closest(name.replace(/\/\d+$/, ""), BUILT_IN.flatMap(namesOf));
  const hint = guess ? `did you mean ${guess}?` : "`exfmt codemod --list` shows them all";
  throw new UserError(`there is no codemod named ${name}; ${hint}`);
}

async function codemodsNamed(name: string): Promise<readonly Codemod[]> {
  if (!isModulePath(name)) return builtInNamed(name);
  return (await import("./user-codemod")).loadUserCodemods(resolve(name));
}

/** `names` is separated by commas. Each is a codemod, a group, or the path of a user's module. */
export async function findCodemods(names: string): Promise<Codemod[]> {
  const found = await Promise.all(namesIn(names).map(codemodsNamed));
  return [...new Set(found.flat())];
}

/** The name of an option that has to be given, if the codemod has one. */
export function requiredOption({ options = {} }: Codemod): string | undefined {
  return Object.keys(options).find((key) => options[key].default === undefined);
}

/** The built-in codemods that can run with no `--option`, as a configuration or an editor needs. */
export function selfContained(): Codemod[] {
  return BUILT_IN.filter((codemod) => requiredOption(codemod) === undefined);
}
