// Bundles the library and the command line into dist/. Prints nothing unless it fails.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const shared = {
  absWorkingDir: fileURLToPath(new URL("..", import.meta.url)),
  bundle: true,
  platform: "node",
  target: "node20",
  logLevel: "error",
};

await Promise.all([
  build({ ...shared, entryPoints: ["src/index.ts"], format: "esm", outfile: "dist/index.mjs" }),
  build({ ...shared, entryPoints: ["src/cli/main.ts"], format: "cjs", outfile: "dist/cli.js" }),
]);
