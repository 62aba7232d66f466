/** The `locals_without_parens` that `import_deps` brings in. */
import { join } from "node:path";
import { isFile } from "../../files/disk";
import type { LocalWithoutParens } from "../../formatter/options";
import { compareVersions, isVersion } from "../../versions/compare";
import { FORMATTER_FILE, FormatterFile } from "../formatter-file/formatter-file";
import type { Situation } from "../situation";
import { knownExports } from "./known-exports";

/** What a release of a Hex package exports, if it is one that the shipped table covers. */
function shippedExports(name: string, version: string): LocalWithoutParens[] | undefined {
  const known = knownExports(name);
  if (!known || !isVersion(version) || compareVersions(version, known.before) >= 0) return;
  const changes = known.changes.filter(([since]) => compareVersions(since, version) <= 0);
  if (changes.length === 0) return undefined;
  const calls = new Set<string>();
  for (const call of changes.flatMap(([, text]) => text.split(/\s+/).filter(Boolean))) {
    if (call.startsWith("-")) calls.delete(call.slice(1));
    else calls.add(call);
  }
  return Array.from(calls, (call) => {
    const [local, arity] = call.split("/");
    return [local, arity === "*" ? arity : Number(arity)];
  });
}

/** Gives `undefined` if they cannot be known. Throws `UserError`. */
export function exportsOf(
  name: string,
  situation: Situation,
): readonly LocalWithoutParens[] | undefined {
  const { folder, locked } = situation.dependencies.describe(name, situation.projects);
  if (folder === null)
    return locked?.source === "hex" ? shippedExports(locked.package, locked.version) : undefined;
  const path = join(folder, FORMATTER_FILE);
  return isFile(path) ? FormatterFile.read(path, situation).exported : [];
}
