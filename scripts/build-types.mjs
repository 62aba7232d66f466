// Writes the declarations of each entry in package.json's `exports` into dist/types.
// Prints nothing unless it fails.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const root = fileURLToPath(new URL("..", import.meta.url));
const outDir = join(root, "dist/types");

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

/** A destructured parameter may name an @internal field, which the declarations leave out. */
function withPlainParameters(context) {
  const visit = (node) => {
    if (!ts.isParameter(node) || ts.isIdentifier(node.name)) {
      return ts.visitEachChild(node, visit, context);
    }
    const { modifiers, dotDotDotToken, questionToken, type } = node;
    const name = context.factory.createUniqueName("value");
    return context.factory.createParameterDeclaration(
      modifiers,
      dotDotDotToken,
      name,
      questionToken,
      type,
    );
  };
  return visit;
}

rmSync(outDir, { recursive: true, force: true });
const { diagnostics } = program.emit(undefined, undefined, undefined, true, {
  afterDeclarations: [withPlainParameters],
});
if (diagnostics.length > 0) {
  console.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  process.exitCode = 1;
}
