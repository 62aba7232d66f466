// Writes the declarations of each entry in package.json's `exports` into dist/types.
// Prints nothing unless it fails.
import { readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const root = fileURLToPath(new URL("..", import.meta.url));
const outDir = resolve(process.argv[2] ?? join(root, "dist/types"));

const entries = Object.values(JSON.parse(readFileSync(join(root, "package.json"), "utf8")).exports)
  .filter((entry) => entry.types)
  .map(({ types }) => join(root, types.replace("dist/types/", "").replace(/\.d\.ts$/, ".ts")));

const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
const program = ts.createProgram(entries, {
  ...options,
  // `npm run typecheck` does the checking, which takes most of the time.
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  typeRoots: [join(root, "node_modules/@types")],
  outDir,
});

if (process.argv[2] === undefined) rmSync(outDir, { recursive: true, force: true });
const { diagnostics } = program.emit();
if (diagnostics.length > 0) {
  console.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  process.exitCode = 1;
}
