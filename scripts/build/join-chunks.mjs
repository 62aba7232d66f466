// Joins the ES modules that esbuild splits a program into, so that they are one script.
//
// Without splitting, esbuild defers a module by assigning its constants later, and V8's optimizer
// must then read and check each of them at every use. Here each chunk is a function that runs when
// the chunk is first imported, and its constants stay constant.
import { basename } from "node:path";

const IMPORT = /^import (?:([\w$]+), )?(?:(\{[^}]*\}|\* as [\w$]+|[\w$]+) from )?"([^"]+)";$/gm;
const EXPORT = /^export \{([^}]*)\};$/m;
const DYNAMIC_IMPORT = /\bimport\("([^"]+)"\)/g;

/** The `[name, alias]` pairs of a list such as `a, b as c`. */
function pairsIn(list) {
  return list
    .split(",")
    .map((item) => item.trim().split(" as "))
    .filter(([name]) => name !== "")
    .map(([name, alias = name]) => [name, alias]);
}

function declaration(clause, value) {
  if (clause.startsWith("*")) return `const ${clause.slice("* as ".length)} = ${value};`;
  // Only libraries have a default export, and in CommonJS that is the module itself.
  if (!clause.startsWith("{")) return `const ${clause} = ${value};`;
  const bindings = pairsIn(clause.slice(1, -1)).map(([name, local]) => `${name}: ${local}`);
  return `const { ${bindings.join(", ")} } = ${value};`;
}

function asFunction(code, valueOf) {
  const exported = pairsIn(EXPORT.exec(code)?.[1] ?? "").map(
    ([local, name]) => `${name}: ${local}`,
  );
  const body = code
    .replace(EXPORT, "")
    .replace(IMPORT, (_, first, clause, path) => {
      const clauses = [first, clause].filter(Boolean);
      return (
        clauses.map((each) => declaration(each, valueOf(path))).join(" ") || `${valueOf(path)};`
      );
    })
    .replace(DYNAMIC_IMPORT, (_, path) => `(async () => ${valueOf(path)})()`);
  return `function () {\n${body}\nreturn { ${exported.join(", ")} };\n}`;
}

/** The code of a CommonJS module that exports what the chunk named `entry` does. */
export function joinChunks(files, entry) {
  const paths = files.map(({ path }) => `./${basename(path)}`);
  const valueOf = (path) =>
    paths.includes(path) ? `loadChunk(${paths.indexOf(path)})` : `require("${path}")`;
  return `"use strict";
const chunks = [${files.map(({ text }) => asFunction(text, valueOf)).join(",\n")}];
const loadedChunks = [];
const loadChunk = (index) => (loadedChunks[index] ??= chunks[index]());
module.exports = ${valueOf(`./${entry}`)};`;
}
