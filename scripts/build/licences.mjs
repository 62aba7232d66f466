// Gathers the licences of the libraries that end up in the bundles.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} is bundled, and has no licence file to ship with it`);
  return `==== ${name} ${version} (${license})\n\n${readFileSync(join(folder, file), "utf8").trim()}\n`;
}

/** `inputs` are the paths, from `root`, of all the files that esbuild has bundled. */
export function licencesOf(root, inputs) {
  const folders = new Set([...inputs].flatMap((path) => PACKAGE_FOLDER.exec(path) ?? []));
  const notices = new Set([...folders].map((folder) => noticeOf(join(root, folder))));
  return ["The bundles in this folder hold these libraries.\n", ...[...notices].sort()].join("\n");
}
