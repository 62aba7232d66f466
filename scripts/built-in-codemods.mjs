// The built-in codemods, for the scripts that read them.
import { loadSource } from "./load-source.mjs";

export async function builtInCodemods() {
  return (await loadSource("codemods/index.ts")).BUILT_IN;
}
