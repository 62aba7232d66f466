// Bundles the library and the command line into dist/. Prints nothing unless it fails.
import { isAscii } from "node:buffer";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const shared = {
  absWorkingDir: root,
  bundle: true,
  platform: "node",
  target: "node20",
  logLevel: "error",
};

/**
 * V8 scans all of a file that it loads, even code that never runs, and the libraries together are
 * larger than exfmt. So each gets a file of its own, which is read only when it is first imported.
 */
function librariesApart() {
  const entryPoints = {};
  const setup = (bundler) => {
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
      if (kind === "entry-point" || path === "exfmt" || isBuiltin(path)) return undefined;
      const name = path.replace(/\W/g, "-");
      entryPoints[name] = path;
      return { path: `./libraries/${name}.js`, external: true };
    });
    bundler.onEnd(async () => {
      await build({ ...shared, entryPoints, format: "cjs", outdir: "dist/libraries" });
    });
  };
  return { name: "libraries-apart", setup };
}

async function buildCommandLine() {
  const { outputFiles } = await build({
    ...shared,
    entryPoints: ["src/cli/main.ts"],
    format: "cjs",
    plugins: [librariesApart()],
    // Set EXFMT_KEEP_NAMES to read a profile.
    minify: !process.env.EXFMT_KEEP_NAMES,
    // Code run from a code cache has no `import()`, so it becomes `require`.
    supported: { "dynamic-import": false },
    // One function, for bin/exfmt.js to call.
    banner: { js: "(function (module, require, __dirname) {" },
    footer: { js: "})" },
    write: false,
  });
  // The cache is keyed by the bundle's digest, so that no other build's answers are trusted.
  const code = outputFiles[0].text;
  const digest = createHash("sha256").update(code).digest("hex");
  if (!isAscii(Buffer.from(code))) throw new Error("bin/exfmt.js reads the bundle as ASCII");
  mkdirSync(join(root, "dist"), { recursive: true });
  // V8 would take an old code cache for a new bundle of the same length.
  rmSync(join(root, "dist/cli.cache"), { force: true });
  writeFileSync(join(root, "dist/cli.js"), code.replace(/\bEXFMT_BUILD\b/g, `"${digest}"`));
  writeFileSync(join(root, "dist/worker.js"), 'require("../bin/exfmt.js").work();\n');
  execFileSync(process.execPath, [join(root, "scripts/build-code-cache.mjs")], { stdio: "pipe" });
}

await Promise.all([
  build({ ...shared, entryPoints: ["src/index.ts"], format: "esm", outfile: "dist/index.mjs" }),
  build({ ...shared, entryPoints: ["src/lsp/server.ts"], format: "cjs", outfile: "dist/lsp.js" }),
  build({
    ...shared,
    entryPoints: ["src/prettier/index.ts"],
    format: "esm",
    external: ["prettier"],
    outfile: "dist/prettier.mjs",
  }),
  buildCommandLine(),
]);
