/** Reads the values of Credo's parameters, which reach a codemod as text. */
import type { CodemodOption } from "exfmt";

const ITEM = /\s*(~r\/(?:\\.|[^/])*\/[a-z]*|[^,]+)/g;

const knownLists = new Map<string, readonly string[]>();

/** The items of a list, which commas part. A comma inside a regex does not. */
export function listOption(value: string): readonly string[] {
  let items = knownLists.get(value);
  if (!items) {
    items = value === "nil" ? [] : Array.from(value.matchAll(ITEM), ([, item]) => item.trim());
    knownLists.set(value, items);
  }
  return items;
}

/** Whether a name is one of a list's items, or matches one that is written `~r/source/flags`. */
export function isListed(name: string, items: readonly string[]): boolean {
  return items.some((item) => {
    const [, source, flags] = /^~r\/(.*)\/([a-z]*)$/s.exec(item) ?? [];
    if (source === undefined) return item === name;
    const anchored = source.replaceAll("\\A", "^").replace(/\\[zZ]/g, "$");
    return new RegExp(anchored, flags.includes("i") ? "i" : "").test(name);
  });
}

export function flagOption(description: string, isSet: boolean): CodemodOption {
  return { description, choices: ["true", "false"], default: String(isSet) };
}
