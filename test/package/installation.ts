import * as fs from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { EXECUTABLE, TIDY, UNTIDY, sandbox } from "../support/sandbox";

/** Tells on standard error what became of the code cache that V8 was given. */
const WATCH_CODE_CACHE = `
  const vm = require("node:vm");
  vm.Script = class extends vm.Script {
    constructor(code, options) {
      super(code, options);
      fs.writeSync(2, !options.cachedData ? "none" : this.cachedDataRejected ? "rejected" : "used");
    }
  };`;

/** A sandbox with a copy of the built package, which a test may damage. */
export function installation() {
  const box = sandbox();
  const [bin, dist] = ["bin", "dist"].map((name) => {
    const copy = join(box.home, "exfmt", name);
    const filter = (path) => !/[\\/]dist[\\/]types$/.test(path);
    fs.cpSync(join(EXECUTABLE, "../..", name), copy, { recursive: true, filter });
    return copy;
  });
  const executable = join(bin, "exfmt.js");
  const cache = join(box.home, ".cache/exfmt");
  return {
    ...box,
    executable,
    dist,
    /** Formats standard input, and gives `used`, `rejected` or `none` for the code cache. */
    format({ node = process.execPath, preload = "", flags = [] } = {}) {
      const env = box.preloading(preload + WATCH_CODE_CACHE);
      const args = [executable, "format", ...flags, "-"];
      const { status, stdout, stderr } = box.spawn(node, args, { env, input: UNTIDY });
      expect([status, stdout]).toEqual([0, TIDY]);
      return stderr;
    },
    /** The code caches in the user's cache folder. */
    stored: () =>
      (fs.existsSync(cache) ? fs.readdirSync(cache) : [])
        .filter((name) => name.endsWith(".code"))
        .map((name) => join(cache, name)),
  };
}
