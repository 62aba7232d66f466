/** Warns where a replacement changes how often, or in what order, matched code runs. */
import { type Quoted, is, isNode } from "../../quoted/node";
import { childrenOf, rebuild } from "../../quoted/walking/rebuild";
import type { Match } from "./find";
import { foundOfKind } from "./found";
import { anyHoleAt } from "./holes";
import type { Pattern } from "./pattern";

const RUNS_NOTHING = new Set(["fn", "capture", "attribute", "sigil"]);
const CALLS = new Set(["call", "remoteCall", "anonymousCall", "nestedCall"]);

/** Whether running `code` may call a function. `map.key` is taken for a field. */
export function mayHaveEffects(code: Quoted): boolean {
  const pending = [code];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (isNode(next)) {
      if (RUNS_NOTHING.has(next.kind)) continue;
      if (next.form === "|>" || next.form === "=") return true;
      const isField =
        next.kind === "remoteCall" && next.meta.no_parens && !is(next.form.args[0], "alias");
      if (CALLS.has(next.kind) && !isField && !next.meta.from_interpolation) return true;
    }
    for (const child of childrenOf(next)) pending.push(child);
  }
  return false;
}

function holesInOrder({ tree }: Pattern): string[] {
  const names: string[] = [];
  const visit = (item: Quoted): Quoted => {
    const hole = anyHoleAt(item);
    if (hole) names.push(hole.name);
    return item;
  };
  rebuild(tree, visit, null);
  return names;
}

export function effectWarnings(pattern: Pattern, replacement: Pattern): (match: Match) => string[] {
  const [before, after] = [holesInOrder(pattern), holesInOrder(replacement)];
  const count = (names: readonly string[], name: string): number =>
    names.filter((each) => each === name).length;
  const dropsUnnamed = count(before, "") > count(after, "");

  return ({ holes, found }) => {
    const active = [...pattern.holes.keys()].filter((name) => mayHaveEffects(holes[name]));
    const warnings = active.flatMap((name) => {
      const change = count(after, name) - count(before, name);
      return change === 0
        ? []
        : [
            `$${name} may have side effects, and the replacement ${change > 0 ? "repeats" : "drops"} it`,
          ];
    });
    const kept = active.filter((name) => after.includes(name));
    if (
      kept.some((name, index) => index > 0 && after.indexOf(name) < after.indexOf(kept[index - 1]))
    ) {
      warnings.push(
        `${kept.map((name) => `$${name}`).join(" and ")} may have side effects, and the replacement reorders them`,
      );
    }
    const unnamed = foundOfKind(found, "hole").some(
      (entry) => entry.name === "" && mayHaveEffects(entry.value),
    );
    if (dropsUnnamed && unnamed)
      warnings.push("$_ may have side effects, and the replacement drops it");
    return warnings;
  };
}
