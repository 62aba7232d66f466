// The speed of each stage of formatting, once the JIT has optimised it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { median } from "./processes.mjs";

const ROUNDS = 5;
const BYTES_PER_ROUND = 8e6;

/** The stages are not public, so they are bundled from the source. */
async function loadStages(outfile) {
  const contents = `
    export { render } from "./algebra/render";
    export { isAscii } from "./algebra/width";
    export { toDocument } from "./formatter/format";
    export { SourceText } from "./quoted/source-text";
    export { isSurelyFormatted } from "./skim/index";
    export { parseProgram } from "./syntax/parse-blocks";
    export { Parser } from "./syntax/parser";
    export { Scanner } from "./syntax/scanner";
    export { scanTokens } from "./syntax/tokenizer";`;
  const resolveDir = fileURLToPath(new URL("../../src", import.meta.url));
  await build({
    stdin: { contents, resolveDir },
    bundle: true,
    platform: "node",
    format: "esm",
    outfile,
  });
  return import(pathToFileURL(outfile));
}

/** Megabytes of source a second, by stage. */
export async function stageSpeeds(root, files) {
  const x = await loadStages(join(root, "stages.mjs"));
  const texts = files.map(({ path }) => readFileSync(join(root, path), "utf8"));
  const rounds = Array.from({ length: ROUNDS }, () => {
    const ms = { skim: 0, tokenize: 0, parse: 0, format: 0, print: 0 };
    const timed = (stage, work) => {
      const start = performance.now();
      const result = work();
      ms[stage] += performance.now() - start;
      return result;
    };
    let bytes = 0;
    while (bytes < BYTES_PER_ROUND) {
      for (const [index, text] of texts.entries()) {
        timed("skim", () => x.isSurelyFormatted(text, {}));
        const scanner = new x.Scanner(new x.SourceText(text));
        const tokens = timed("tokenize", () => x.scanTokens(scanner));
        const tree = timed("parse", () => x.parseProgram(new x.Parser(scanner.source, tokens, 0)));
        const doc = timed("format", () =>
          x.toDocument(tree, scanner.comments, {}, x.isAscii(text)),
        );
        const isSame = timed("print", () => `${x.render(doc, 98)}\n` === text);
        if (!isSame && text !== "") throw new Error(`${files[index].path} is not formatted`);
        bytes += files[index].bytes;
      }
    }
    return Object.entries(ms).map(([stage, total]) => [stage, bytes / 1000 / total]);
  });
  return Object.fromEntries(
    rounds[0].map(([stage], n) => [stage, median(rounds.map((round) => round[n][1]))]),
  );
}
