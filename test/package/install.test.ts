import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { PARTLY, repository } from "../hook/support";
import { TIDY, UNTIDY } from "../support/sandbox";
import { WITH_NPM, documented, freshRepository, succeeded } from "./support";

const source = freshRepository();
let printed;
const tarball = () => join(source.folder, printed.trim());

beforeAll(() => {
  const options = { ...WITH_NPM, cwd: source.folder, encoding: "utf8", stdio: "pipe" };
  printed = execFileSync("npm", ["pack"], options);
});

test("npm pack prints only the file's name, and packs only what runs", () => {
  expect(printed).toMatch(/^exfmt-[\d.]+\.tgz\n$/);
  const names = execFileSync("tar", ["-tzf", tarball()], { encoding: "utf8" }).trim().split("\n");
  const needed = /^package\/(?:package\.json|README\.md|LICENSE|NOTICE|bin\/|dist\/(?!.*\.map$))/;
  expect(names.filter((name) => !needed.test(name))).toEqual([]);
});

/** Uses each bundle that the executable loads. */
function exercise(repo, exfmt) {
  repo.write({ "a.exs": UNTIDY, "b.exs": UNTIDY });
  expect(repo.spawn(exfmt, ["check"]).status).toBe(1);
  succeeded(repo.spawn(exfmt, ["format", "--jobs", "2"]));
  expect([repo.read("a.exs"), repo.read("b.exs")]).toEqual([TIDY, TIDY]);

  succeeded(repo.spawn(exfmt, ["hook", "install"]));
  repo.stage({ "c.exs": UNTIDY });
  succeeded(repo.commit());
  expect(repo.committed("c.exs")).toBe(TIDY);

  const server = `(printf 'Content-Length: %s\\r\\n\\r\\n%s' "\${#1}" "$1"; until [ -s reply ]; do sleep 1; done) | "$0" lsp >reply`;
  const request = { jsonrpc: "2.0", id: 1, method: "initialize", params: { capabilities: {} } };
  repo.spawn("sh", ["-c", server, exfmt, JSON.stringify(request)]);
  expect(repo.read("reply")).toContain('"documentFormattingProvider":true');
}

describe.each([
  ["npm pack's file", tarball],
  ["a git URL", () => source.url],
])("from %s", (_name, address) => {
  test("it installs into a project, and brings nothing else", () => {
    const repo = repository({ "package.json": "{}\n" });
    succeeded(repo.spawn("npm", ["install", "--save-dev", address()], WITH_NPM));
    expect(fs.readdirSync(repo.path("node_modules")).filter((name) => name[0] !== ".")).toEqual([
      "exfmt",
    ]);
    exercise(repo, repo.path("node_modules/.bin/exfmt"));
    const program = 'import { format } from "exfmt"; process.stdout.write(format("x  =  1"))';
    expect(succeeded(repo.spawn("node", ["--input-type=module", "-e", program]))).toBe(TIDY);
  });

  test("it installs with -g, and again over itself", () => {
    const repo = repository();
    const prefix = join(repo.home, "global");
    const install = () =>
      succeeded(repo.spawn("npm", ["install", "-g", "--prefix", prefix, address()], WITH_NPM));
    install();
    succeeded(repo.spawn(join(prefix, "bin/exfmt"), ["--version"]));
    install();
    exercise(repo, join(prefix, "bin/exfmt"));
  });
});

test("Prettier finds the plugin by its name", () => {
  const repo = repository({ "package.json": "{}\n", "a.exs": UNTIDY });
  repo.write({ ".prettierrc.json": documented("prettier.md", '"plugins"') });
  succeeded(repo.spawn("npm", ["install", "--save-dev", tarball(), "prettier@3"], WITH_NPM));
  expect(succeeded(repo.spawn(repo.path("node_modules/.bin/prettier"), ["a.exs"]))).toBe(TIDY);
});

test.each([
  ["husky@9", ".husky/pre-commit", "# .husky/pre-commit", ["husky"]],
  ["lefthook@2", "lefthook.yml", "# lefthook.yml", ["lefthook", "install"]],
])(
  "%s runs the manual's lines, and unstaged work survives",
  (tool, file, heading, [program, ...args]) => {
    const repo = repository({ "package.json": "{}\n", "a.exs": "a\n" });
    repo.write({ [file]: documented("pre-commit.md", heading) });
    succeeded(repo.spawn("npm", ["install", "--save-dev", tarball(), tool], WITH_NPM));
    succeeded(repo.spawn(repo.path(`node_modules/.bin/${program}`), args));
    repo.stage({ "a.exs": PARTLY.staged, "b.exs": UNTIDY });
    repo.write({ "a.exs": PARTLY.working });
    succeeded(repo.commit());
    expect([repo.committed("a.exs"), repo.committed("b.exs")]).toEqual([PARTLY.formatted, TIDY]);
    expect([repo.read("a.exs"), repo.read("b.exs")]).toEqual([PARTLY.working, TIDY]);
  },
);
