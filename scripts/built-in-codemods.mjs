// Loads the built-in codemods from their source, for the scripts that read them. Needs no build.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** Gives the exports of src/runner/codemods/categories.ts. */
export async function loadCatalogue() {
  const { outputFiles } = await build({
    absWorkingDir: fileURLToPath(new URL("..", import.meta.url)),
    entryPoints: ["src/runner/codemods/categories.ts"],
    bundle: true,
    platform: "node",
    format: "esm",
    write: false,
  });
  const code = Buffer.from(outputFiles[0].contents).toString("base64");
  return import(`data:text/javascript;base64,${code}`);
}

export async function builtInCodemods() {
  return (await loadCatalogue()).BUILT_IN;
}
