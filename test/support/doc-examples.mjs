// Runs the TypeScript examples of a page under docs/. An example states what it gives in two ways:
//
// - a line `expression; // => value`, where the value is JavaScript;
// - `console.log`, with the output in a block of another language right below the example.
import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { transformSync } from "esbuild";

const EXAMPLE = /^```ts\n([^]*?)^```\n(?:\n```(?!ts\n)\w+\n([^]*?)^```$)?/gm;
const CLAIM = /^(\s*)(\S.*); \/\/ => (.+)$/gm;

/** `page` is a file name, such as "tree.md". */
export function readPage(page) {
  return readFileSync(new URL(`../../docs/${page}`, import.meta.url), "utf8");
}

/** Each example as `{ title, code, output }`, where the title is its page and line. */
export function examplesOf(page) {
  const text = readPage(page);
  return Array.from(text.matchAll(EXAMPLE), ({ 1: code, 2: output, index }) => {
    return { title: `${page}:${text.slice(0, index).split("\n").length}`, code, output };
  });
}

/** Throws unless the example does what it says. `modules` is what it may import, by name. */
export function runExample({ code, output }, modules) {
  const checked = code.replace(CLAIM, "$1__claim($2, $3);");
  const script = transformSync(checked, { loader: "ts", format: "cjs" }).code;
  let claims = 0;
  let printed = "";
  const scope = {
    module: { exports: {} },
    require: (name) => modules[name] ?? createRequire(import.meta.url)(name),
    console: { log: (text) => (printed += `${text}\n`) },
    __claim(actual, expected) {
      claims++;
      deepStrictEqual(actual, expected);
    },
  };
  new Function(...Object.keys(scope), script)(...Object.values(scope));

  strictEqual(claims, code.split("// =>").length - 1, "each claim must be reached, once");
  strictEqual(printed, output ?? "");
  ok(claims > 0 || printed !== "", "an example must show a result");
}
