/** The built-in codemods under their headings, for `--list` and the catalogue. */
import { BUILT_IN } from "../../../codemods/index";
import type { Codemod } from "../../rewrite/codemod";

/** What the groups are for. A group that is not here only joins a few codemods of one subject. */
export const GROUP_PURPOSES: Readonly<Record<string, string>> = {
  credo: "Fixes what the project's Credo checks report",
  idioms: "Makes the everyday rewrites that Styler makes",
  deprecations: "Replaces or reports what Elixir has deprecated",
};

/** In the order of each heading's first codemod. */
export function byCategory(): Map<string, Codemod[]> {
  const categories = new Map<string, Codemod[]>();
  for (const codemod of BUILT_IN) {
    const heading = codemod.category ?? "Other";
    categories.set(heading, [...(categories.get(heading) ?? []), codemod]);
  }
  return categories;
}

/** Each group with its members, the main groups first. */
export function byGroup(): Map<string, Codemod[]> {
  const names = [...Object.keys(GROUP_PURPOSES), ...BUILT_IN.flatMap(({ groups = [] }) => groups)];
  return new Map(
    names.map((name) => [name, BUILT_IN.filter(({ groups }) => groups?.includes(name))]),
  );
}

/** The groups that all of these codemods are in, which their heading can name for them. */
export function sharedGroups(codemods: readonly Codemod[]): readonly string[] {
  const [{ groups = [] }] = codemods;
  return groups.filter((group) => codemods.every((each) => each.groups?.includes(group)));
}
