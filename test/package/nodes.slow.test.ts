import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { TIDY, UNTIDY } from "../support/sandbox";
import { installation } from "./installation";
import { WITH_NPM, succeeded } from "./support";

test.each(["20.12.2", "22", "24"])("this build runs on Node %s", (version) => {
  const copy = installation();
  const prefix = join(copy.home, "node");
  fs.mkdirSync(prefix);
  const install = ["install", "--no-audit", "--no-fund", "--prefix", prefix, `node@${version}`];
  succeeded(copy.spawn("npm", install, WITH_NPM));
  const node = join(prefix, "node_modules/node/bin/node");
  expect(succeeded(copy.spawn(node, ["--version"]))).toContain(`v${version}`);

  copy.format({ node });
  expect([copy.format({ node }), copy.format()]).toEqual(["used", "used"]);

  const exfmt = (words) => copy.spawn(node, [copy.executable, ...words.split(" ")]);
  copy.write({ "a.ex": UNTIDY, "b.ex": "f(1)\n" });
  expect(exfmt("check")).toMatchObject({ status: 1, stdout: expect.stringContaining(`+${TIDY}`) });
  succeeded(exfmt("format --jobs 2"));
  succeeded(exfmt("rewrite f($x) g($x)"));
  expect(succeeded(exfmt("search --count g($x)"))).toBe("1\n");
  expect([copy.read("a.ex"), copy.read("b.ex")]).toEqual([TIDY, "g(1)\n"]);

  // The other way round: the package holds a code cache that the other Node made.
  const [made] = copy.stored().filter((path) => path.includes("formatting-"));
  if (made) fs.copyFileSync(made, join(copy.dist, "formatting.cache"));
  expect(copy.format()).toBe(made ? "none" : "used");
});
