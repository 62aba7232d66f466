/** The `exfmt:` key of `.formatter.exs`. No other tool reads it, so exfmt lets no mistake pass. */
import { closest } from "../../problems/closest";
import { isVersion } from "../../versions/compare";
import type { Placed } from "../script/placed";
import { type Value, asBoolean, asList, asString, mismatch } from "../script/values";
import type { ConfiguredRule, ConfiguredText } from "../settings";

/** Only the keys that were written are there. */
export interface OwnKey {
  readonly elixirStyle?: string;
  readonly liveViewStyle?: string;
  readonly doctests?: boolean;
  readonly markdown?: boolean;
  readonly codemods?: readonly ConfiguredText[];
  readonly rules?: readonly ConfiguredRule[];
}

type Readers<T> = Readonly<Record<string, (value: Placed) => Partial<T>>>;

function readKeywords<T>(keywords: Placed, readers: Readers<T>): Partial<T> {
  const names = Object.keys(readers);
  const seen = new Set<string>();
  const parts = keywords.entries().map(([name, key, value]) => {
    if (!names.includes(name)) {
      const guess = closest(name, names);
      const advice = guess ? `did you mean ${guess}?` : `the keys are ${names.join(", ")}`;
      throw key.error(`there is no key ${name}; ${advice}`);
    }
    if (seen.has(name)) throw key.error(`the key ${name} is given twice`);
    seen.add(name);
    return readers[name](value);
  });
  return Object.assign({}, ...parts);
}

function asVersion(value: Value): string {
  if (typeof value === "string" && isVersion(value)) return value;
  throw mismatch('a version in quotes, such as "1.18" or "1.1.33"', value);
}

function readText(placed: Placed): ConfiguredText {
  const text = placed.as(asString);
  if (text.trim() === "") throw placed.error("this string is empty");
  return { text, path: placed.path, place: placed.place };
}

function readList<T>(list: Placed, readItem: (item: Placed) => T): T[] {
  list.as(asList);
  return list.items().map(readItem);
}

function readRule(rule: Placed): ConfiguredRule {
  const { pattern, ...rest } = readKeywords<ConfiguredRule>(rule, {
    pattern: (value) => ({ pattern: readText(value) }),
    replace: (value) => ({ replace: readText(value) }),
    message: (value) => ({ message: readText(value).text }),
  });
  if (!pattern) throw rule.error("this rule has no pattern");
  if (!rest.replace && !rest.message) throw rule.error("this rule needs message, replace or both");
  return { pattern, ...rest };
}

/** Throws `UserError`, placed at the mistake. */
export function readOwnKey(key: Placed): OwnKey {
  return readKeywords<OwnKey>(key, {
    elixir_style: (value) => ({ elixirStyle: value.as(asVersion) }),
    live_view_style: (value) => ({ liveViewStyle: value.as(asVersion) }),
    doctests: (value) => ({ doctests: value.as(asBoolean) }),
    markdown: (value) => ({ markdown: value.as(asBoolean) }),
    codemods: (value) => ({ codemods: readList(value, readText) }),
    rules: (value) => ({ rules: readList(value, readRule) }),
  });
}
