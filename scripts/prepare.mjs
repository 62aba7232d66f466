// npm runs this to build the package from a checkout or a git URL.
// It prints nothing on standard output, where pre-commit expects only the name from `npm pack`.
import { execFileSync, execSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const options = { cwd: root, stdio: ["ignore", 2, 2] };

// Under `npm install -g` and `--omit=dev` the build's tools are missing, and the flags that caused
// that reach this npm too, through the environment.
if (!existsSync(join(root, "node_modules/esbuild"))) {
  const flags = "--global=false --location=project --include=dev --dry-run=false";
  execSync(`npm ci ${flags} --ignore-scripts --no-audit --no-fund --loglevel=error`, options);
}
for (const script of ["build.mjs", "build-types.mjs"]) {
  execFileSync(process.execPath, [join(root, "scripts", script)], options);
}

// To prepare a git URL, npm runs `npm install` in a temporary clone. That inherits `-g`, and so puts a
// link to the clone where the package is about to be unpacked. The clone is then deleted, package and
// all, unless the link becomes the empty folder that it replaced.
const { npm_config_global_prefix: prefix } = process.env;
if (prefix && basename(root).startsWith("git-clone")) {
  const installed = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules/exfmt");
  const isLink = existsSync(installed) && lstatSync(installed).isSymbolicLink();
  if (isLink && realpathSync(installed) === realpathSync(root)) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}
