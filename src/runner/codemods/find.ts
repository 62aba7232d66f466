/** Finds codemods by their names, their groups' names, or the paths of users' modules. */
import { resolve } from "node:path";
import { BUILT_IN } from "../../../codemods/index";
import { closest } from "../../problems/closest";
import { UserError } from "../../problems/problem";
import type { Codemod } from "../../rewrite/codemod";

const IS_PATH = /\.[cm]?[jt]s$|^\.{0,2}\//;

const namesOf = ({ name, groups = [] }: Codemod): string[] => [name, ...groups];

async function codemodsNamed(name: string): Promise<readonly Codemod[]> {
  const builtIn = BUILT_IN.filter((codemod) => namesOf(codemod).includes(name));
  if (builtIn.length > 0) return builtIn;
  if (IS_PATH.test(name)) return (await import("./user-codemod")).loadUserCodemods(resolve(name));
  const guess = closest(name.replace(/\/\d+$/, ""), BUILT_IN.flatMap(namesOf));
  const hint = guess ? `did you mean ${guess}?` : "`exfmt codemod --list` shows them all";
  throw new UserError(`there is no codemod named ${name}; ${hint}`);
}

/** `names` is separated by commas. Each is a codemod, a group, or the path of a user's module. */
export async function findCodemods(names: string): Promise<Codemod[]> {
  const found = await Promise.all(names.split(",").map((name) => codemodsNamed(name.trim())));
  return [...new Set(found.flat())];
}
