// Imports a TypeScript module of this repository, for the scripts that use one. Needs no build.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** `path` starts at the top of the repository. */
export async function loadSource(path) {
  const { outputFiles } = await build({
    absWorkingDir: fileURLToPath(new URL("..", import.meta.url)),
    entryPoints: [path],
    bundle: true,
    platform: "node",
    format: "esm",
    write: false,
  });
  const code = Buffer.from(outputFiles[0].contents).toString("base64");
  return import(`data:text/javascript;base64,${code}`);
}
