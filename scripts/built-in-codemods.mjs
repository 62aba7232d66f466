// Loads the built-in codemods from their source, for the scripts that read them. Needs no build.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export async function builtInCodemods() {
  const { outputFiles } = await build({
    absWorkingDir: fileURLToPath(new URL("..", import.meta.url)),
    entryPoints: ["codemods/index.ts"],
    bundle: true,
    platform: "node",
    format: "esm",
    write: false,
  });
  const code = Buffer.from(outputFiles[0].contents).toString("base64");
  return (await import(`data:text/javascript;base64,${code}`)).BUILT_IN;
}
