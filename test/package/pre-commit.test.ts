import { join } from "node:path";
import { expect, test } from "vitest";
import { PARTLY, repository } from "../hook/support";
import { TIDY, UNTIDY } from "../support/sandbox";
import { WITH_NPM, documented, freshRepository, succeeded } from "./support";

const source = freshRepository();

test("pre-commit builds exfmt from its repository, and runs both hooks", () => {
  const configuration = documented("pre-commit.md", "repos:")
    .replace(/repo: .*/, `repo: ${source.folder}`)
    .replace(/rev: .*/, `rev: ${source.revision}`);
  const repo = repository({
    ".pre-commit-config.yaml": configuration,
    "check.yaml": configuration.replace("id: exfmt", "id: exfmt-check"),
    "lib/old.ex": UNTIDY,
  });
  const options = {
    ...WITH_NPM,
    env: { ...WITH_NPM.env, PRE_COMMIT_HOME: join(repo.home, "store") },
  };
  succeeded(repo.spawn("pre-commit", ["install", "--install-hooks"], options));

  repo.stage({ "lib/a b.ex": UNTIDY });
  expect(repo.commit([], options).status).toBe(1);
  expect([repo.read("lib/a b.ex"), repo.read("lib/old.ex")]).toEqual([TIDY, UNTIDY]);
  repo.git("add .");
  succeeded(repo.commit([], options));

  // Whether or not pre-commit can keep the formatting, the unstaged line stays in its function.
  repo.stage({ "lib/partly.ex": PARTLY.staged });
  repo.write({ "lib/partly.ex": PARTLY.working });
  expect(repo.commit([], options).status).toBe(1);
  expect([PARTLY.working, PARTLY.workingFormatted]).toContain(repo.read("lib/partly.ex"));
  expect(repo.staged("lib/partly.ex")).toBe(PARTLY.staged);
  repo.git("rm -qf lib/partly.ex");

  repo.stage({ "priv/template.ex": "<%= @name %>\n", "README.md": "# Hello\n" });
  succeeded(repo.commit([], options));

  const all = repo.spawn("pre-commit", ["run", "--all-files", "--config", "check.yaml"], options);
  expect(all).toMatchObject({ status: 1, stdout: expect.stringContaining("--- a/lib/old.ex") });
  expect(repo.read("lib/old.ex")).toBe(UNTIDY);
});
