import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { installation } from "../package/installation";

const pretending = (key, value) =>
  `Object.defineProperty(process, "${key}", { value: "${value}" });`;
const OTHER_RELEASE = pretending("version", "v20.0.99");

function damage(path) {
  const bytes = fs.readFileSync(path);
  bytes[bytes.length >> 1] ^= 1;
  fs.writeFileSync(path, bytes);
}

test("the Node that made the build uses its code cache, and stores none", () => {
  const copy = installation();
  expect([copy.format(), copy.stored()]).toEqual(["used", []]);
});

test.each([
  ["release", OTHER_RELEASE],
  ["architecture", pretending("arch", "other")],
  ["build of the same release", pretending("execPath", "/bin/sh")],
])("another %s gets a code cache of its own", (_what, preload) => {
  const copy = installation();
  expect([copy.format({ preload }), copy.format({ preload })]).toEqual(["none", "used"]);
  expect(copy.stored()).toHaveLength(1);
});

test("a bundle that has changed, even at the same length, is compiled again", () => {
  const copy = installation();
  const bundle = join(copy.dist, "formatting.js");
  fs.writeFileSync(bundle, fs.readFileSync(bundle, "utf8").replace("a bug in", "A BUG IN"));
  expect([copy.format(), copy.format()]).toEqual(["none", "used"]);
});

test("a damaged code cache is only a miss, and is replaced", () => {
  const copy = installation();
  damage(join(copy.dist, "formatting.cache"));
  expect(copy.format()).toBe("none");
  const [stored] = copy.stored();
  damage(stored);
  expect(copy.format()).toBe("none");
  fs.truncateSync(stored, fs.statSync(stored).size - 2);
  expect([copy.format(), copy.format()]).toEqual(["none", "used"]);
});

test("a code cache that others can write to is not run", () => {
  const copy = installation();
  copy.format({ preload: OTHER_RELEASE });
  fs.chmodSync(copy.stored()[0], 0o666);
  expect(copy.format({ preload: OTHER_RELEASE })).toBe("none");
});

test("none is stored under --no-cache, and a folder that cannot be made is no error", () => {
  const copy = installation();
  copy.format({ preload: OTHER_RELEASE, flags: ["--no-cache"] });
  expect(copy.stored()).toEqual([]);
  fs.writeFileSync(join(copy.home, ".cache"), "");
  expect(copy.format({ preload: OTHER_RELEASE })).toBe("none");
});
