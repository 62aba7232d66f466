// The speed of each stage of formatting, once the JIT has optimised it.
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
    export { ScannedSource } from "./parser/parse";
    export { isSurelyFormatted } from "./skim/index";`;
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
      for (const { path, text } of files) {
        timed("skim", () => x.isSurelyFormatted(text, {}));
        const scanned = timed("tokenize", () => new x.ScannedSource(text));
        const { quoted, comments } = timed("parse", () => scanned.tree);
        const doc = timed("format", () => x.toDocument(quoted, comments, {}, x.isAscii(text)));
        const isSame = timed("print", () => `${x.render(doc, 98)}\n` === text);
        if (!isSame && text !== "") throw new Error(`${path} is not formatted`);
        bytes += Buffer.byteLength(text);
      }
    }
    return Object.entries(ms).map(([stage, total]) => [stage, bytes / 1000 / total]);
  });
  return Object.fromEntries(
    rounds[0].map(([stage], n) => [stage, median(rounds.map((round) => round[n][1]))]),
  );
}
