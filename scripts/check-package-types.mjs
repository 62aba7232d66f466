// Packs the library, unpacks it into an empty project, and type-checks the examples of the docs
// and the built-in codemods against it, under `strict`, with no @types/node and no skipLibCheck.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { examplesOf } from "../test/support/doc-examples.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const project = mkdtempSync(join(tmpdir(), "exfmt-types-"));
const run = (program, ...args) =>
  execFileSync(program, args, { cwd: root, stdio: ["ignore", "inherit", "inherit"] });

/** Fails to compile if a type has decayed to `any`, or a guard narrows wrongly. */
const PRECISION = `
import { type Node, type Quoted, isCall, parse } from "exfmt";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const node = parse("a").quoted;
true satisfies Same<typeof node, Node>;
true satisfies Same<typeof node.meta.line, number | undefined>;
if (node.kind === "binary") true satisfies Same<typeof node.args, readonly [Quoted, Quoted]>;
if (node.kind === "atom") true satisfies Same<(typeof node.args)[0]["name"], string>;
if (!isCall(node, "f") && node.kind === "call") true satisfies Same<typeof node.form, string>;
`;

try {
  run("npm", "pack", "--silent", "--pack-destination", project);
  const installed = join(project, "node_modules/exfmt");
  const tarball = join(project, readdirSync(project)[0]);
  mkdirSync(installed, { recursive: true });
  run("tar", "-xzf", tarball, "-C", installed, "--strip-components=1");

  const examples = ["tree.md", "library.md"].flatMap(examplesOf);
  for (const { title, code } of [...examples, { title: "precision", code: PRECISION }]) {
    writeFileSync(join(project, `${title.replace(/\W+/g, "-")}.mts`), code);
  }
  cpSync(join(root, "codemods"), join(project, "codemods"), { recursive: true });
  for (const [module, target, include] of [
    ["nodenext", "es2022", ["*.mts"]],
    ["preserve", "es2022", ["*.mts"]],
    ["preserve", "es2023", ["codemods"]],
  ]) {
    const compilerOptions = { strict: true, noEmit: true, target, module, types: [] };
    writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, include }));
    run(process.execPath, join(root, "node_modules/typescript/bin/tsc"), "-p", project);
  }
  console.log(`${examples.length} examples and the codemods type-check against the packed library`);
} finally {
  rmSync(project, { recursive: true, force: true });
}
