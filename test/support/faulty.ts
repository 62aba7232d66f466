/** Builds the executable with a fault put in, to show that the check before writing catches it. */
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const source = fileURLToPath(new URL("../../src", import.meta.url));

/**
 * `faults` maps a module of src/, such as `"formatter/format.ts"`, to code whose exports replace
 * those of the same name. That code can import the real module as `"real"`.
 */
export async function faultyExecutable(outfile, faults) {
  const setup = (bundler) => {
    bundler.onResolve({ filter: /^real$/ }, ({ importer }) => ({ path: join(source, importer) }));
    bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const wanted = `${join(resolveDir, path)}.ts`;
      const name = Object.keys(faults).find((each) => join(source, each) === wanted);
      return name && { path: name, namespace: "fault" };
    });
    bundler.onLoad({ filter: /./, namespace: "fault" }, ({ path }) => ({
      contents: `export * from "real";\n${faults[path]}`,
      resolveDir: source,
    }));
  };
  await build({
    stdin: { contents: 'import { main } from "./cli/main"; main();', resolveDir: source },
    outfile,
    bundle: true,
    platform: "node",
    logLevel: "error",
    plugins: [{ name: "faults", setup }],
  });
  return outfile;
}
