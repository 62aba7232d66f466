// Bundles the library and the command line into dist/. Prints nothing unless it fails.
import { isAscii } from "node:buffer";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as esbuild from "esbuild";
import { joinChunks } from "./build/join-chunks.mjs";
import { licencesOf } from "./build/licences.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const shared = {
  absWorkingDir: root,
  bundle: true,
  platform: "node",
  target: "node20",
  logLevel: "error",
};

const bundledFiles = new Set();

async function build(options) {
  const result = await esbuild.build({ ...options, metafile: true });
  for (const path of Object.keys(result.metafile.inputs)) bundledFiles.add(path);
  return result;
}

/** Most runs need these, and inside the bundle they start from the code cache. */
const BUNDLED = new Set(["exfmt", "commander", "diff"]);

/** `commander` loads `child_process`, which is slow, for a kind of subcommand that exfmt has none of. */
const noSubprocesses = {
  name: "no-subprocesses",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /node_modules[\\/]commander/.test(importer) ? { path, namespace: "empty" } : undefined,
    );
    bundler.onLoad({ filter: /^/, namespace: "empty" }, () => ({ contents: "" }));
  },
};

/**
 * V8 scans all of a file that it loads, even code that never runs, and the libraries together are
 * larger than exfmt. So each of the others gets a file of its own, which is read only when it is first imported.
 */
function librariesApart() {
  const entryPoints = {};
  const setup = (bundler) => {
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
      if (kind === "entry-point" || BUNDLED.has(path) || isBuiltin(path)) return undefined;
      const name = path.replace(/\W/g, "-");
      entryPoints[name] = path;
      return { path: `./libraries/${name}.js`, external: true };
    });
    bundler.onEnd(async () => {
      await build({
        ...shared,
        entryPoints,
        format: "cjs",
        minify: true,
        outdir: "dist/libraries",
      });
    });
  };
  return { name: "libraries-apart", setup };
}

/** Empties what `format` and `check` never load, so that V8 has less to read for them. */
const formattingOnly = {
  name: "formatting-only",
  setup(bundler) {
    const filter = /cli[\\/]commands[\\/]|runner[\\/](enforce|rewrite|search)-task\.ts$/;
    bundler.onLoad({ filter }, ({ path }) =>
      /commands[\\/](format|check)\.ts$/.test(path) ? undefined : { contents: "" },
    );
    // A project that configures codemods gets them from the full bundle, as a worker does.
    bundler.onLoad({ filter: /runner[\\/]enforcing\.ts$/ }, () => ({
      contents: `export const { enforce } = require("../bin/exfmt.js").load("cli");`,
    }));
    bundler.onResolve({ filter: /^\.\.\/bin\/exfmt\.js$/ }, ({ path }) => ({
      path,
      external: true,
    }));
  },
};

async function bundleCommandLine(...plugins) {
  const { outputFiles } = await build({
    ...shared,
    entryPoints: ["src/cli/main.ts"],
    format: "esm",
    splitting: true,
    outdir: "dist",
    plugins: [noSubprocesses, librariesApart(), ...plugins],
    write: false,
  });
  // Set EXFMT_KEEP_NAMES to read a profile.
  const minify = !process.env.EXFMT_KEEP_NAMES;
  const { code } = await esbuild.transform(joinChunks(outputFiles, "main.js"), {
    target: "node20",
    minify,
    // One function, for bin/exfmt.js to call.
    banner: "(function (module, require, __dirname) {",
    footer: "})",
  });
  if (!isAscii(Buffer.from(code))) throw new Error("bin/exfmt.js reads the bundle as ASCII");
  return code;
}

async function buildCommandLine() {
  const cacheFolder = { entryPoints: ["src/files/cache-folder.ts"], outdir: "dist" };
  await build({ ...shared, ...cacheFolder, format: "cjs" });
  const formatting = await bundleCommandLine(formattingOnly);
  const cli = await bundleCommandLine();
  // The cache is keyed by the bundle's digest, so that no other build's answers are trusted.
  const digest = createHash("sha256").update(cli).digest("hex");
  mkdirSync(join(root, "dist"), { recursive: true });
  writeFileSync(join(root, "dist/worker.js"), 'require("../bin/exfmt.js").load("cli").work();\n');
  for (const [name, code] of Object.entries({ cli, formatting })) {
    // The new code cache must hold only what its own sample runs.
    rmSync(join(root, `dist/${name}.cache`), { force: true });
    writeFileSync(join(root, `dist/${name}.js`), code.replace(/\bEXFMT_BUILD\b/g, `"${digest}"`));
    const script = join(root, "scripts/build-code-cache.mjs");
    execFileSync(process.execPath, [script, name], { stdio: "pipe" });
  }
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
writeFileSync(join(root, "dist/LICENSES.txt"), licencesOf(root, bundledFiles));
