/**
 * Loads a codemod from a user's file, in JavaScript or TypeScript.
 *
 * Node 20 cannot run TypeScript, and the module must get this very copy of exfmt, whether or not
 * the project has one installed. So it is turned into CommonJS and given a `require` of our own.
 */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { transform } from "sucrase";
import { isFile } from "../../files/disk";
import * as library from "../../index";
import { UserError } from "../../problems/problem";
import { type Codemod, defineCodemod } from "../../rewrite/codemod";

interface Module {
  exports: unknown;
}

interface Origin {
  readonly path: string;
  readonly line: number;
}

const SCRIPT = /\.[cm]?[jt]s$/;

/** TypeScript lets `./a` and `./a.js` both mean `./a.ts`. */
function neighbour(from: string, specifier: string): string | undefined {
  if (!specifier.startsWith(".")) return undefined;
  const path = resolve(dirname(from), specifier);
  const spellings = [path, path.replace(/js$/, "ts"), `${path}.ts`, `${path}.js`, `${path}.mjs`];
  return spellings.find((each) => SCRIPT.test(each) && isFile(each));
}

function load(path: string, loaded: Map<string, Module>): unknown {
  const known = loaded.get(path);
  if (known) return known.exports;
  const module: Module = { exports: {} };
  loaded.set(path, module);
  const { code } = transform(readFileSync(path, "utf8"), {
    transforms: path.endsWith("ts") ? ["typescript", "imports"] : ["imports"],
    disableESTransforms: true,
    filePath: relative(process.cwd(), path),
  });
  const require = (specifier: string): unknown => {
    if (specifier === "exfmt") return library;
    const own = neighbour(path, specifier);
    return own ? load(own, loaded) : createRequire(path)(specifier);
  };
  const meta = { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) };
  const scope = {
    module,
    exports: module.exports,
    require,
    __filename: path,
    __dirname: meta.dirname,
    __meta: meta,
  };
  const body = code.replace(/\bimport\.meta\b/g, "__meta");
  compileFunction(body, Object.keys(scope), { filename: path })(...Object.values(scope));
  return module.exports;
}

/** The innermost frame of an error's stack that is in one of the user's files. */
function originOf(error: unknown, paths: Iterable<string>): Origin | undefined {
  const own = [...paths];
  for (const frame of (error instanceof Error ? (error.stack ?? "") : "").split("\n")) {
    const line = /^\s+at .*:(\d+):\d+\)?$/.exec(frame)?.[1];
    const path = own.find((each) => frame.includes(`${each}:`));
    if (line && path) return { path, line: Number(line) };
  }
  return undefined;
}

const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

function withOrigin(error: unknown, paths: Iterable<string>): string {
  const origin = originOf(error, paths);
  const place = origin ? ` (at ${relative(process.cwd(), origin.path)}:${origin.line})` : "";
  return messageOf(error) + place;
}

/** The default export is a codemod, or a list of them. An error of theirs names its file and line. */
export function loadUserCodemods(path: string): Codemod[] {
  if (!isFile(path)) throw new UserError("there is no such codemod file", { path });
  // The user's frame may lie below many of exfmt's own.
  Error.stackTraceLimit = Math.max(Error.stackTraceLimit, 50);
  const loaded = new Map<string, Module>();
  const located = (codemod: Codemod): Codemod => ({
    ...codemod,
    run(file, options) {
      try {
        return codemod.run(file, options);
      } catch (error) {
        throw new Error(withOrigin(error, loaded.keys()), { cause: error });
      }
    },
  });
  try {
    const exports = load(path, loaded) as { default?: unknown };
    return [exports.default ?? exports]
      .flat()
      .map((each) => located(defineCodemod(each as Codemod)));
  } catch (error) {
    throw new UserError(`cannot load this codemod: ${withOrigin(error, loaded.keys())}`, { path });
  }
}
