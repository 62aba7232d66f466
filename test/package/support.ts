import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll, expect } from "vitest";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** The developer's npm settings and cache, less what `npm run` and git's hooks add. */
export const WITH_NPM = {
  env: Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(?:npm_|GIT_|INIT_CWD|NODE_ENV)/.test(name)),
  ),
  timeout: 500_000,
};
WITH_NPM.env.npm_config_prefer_offline = "true";

/** This checkout's files as a repository of their own, with nothing built or installed. */
export function freshRepository() {
  const folder = fs.mkdtempSync(join(tmpdir(), "exfmt-source-"));
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));
  const git = (cwd, words) =>
    execFileSync("git", words.split(" "), { cwd, env: WITH_NPM.env, encoding: "utf8" });
  for (const name of git(ROOT, "ls-files -z --cached --others --exclude-standard").split("\0")) {
    if (name === "" || !fs.existsSync(join(ROOT, name))) continue;
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.copyFileSync(join(ROOT, name), join(folder, name));
  }
  git(folder, "init -q");
  git(folder, "add .");
  git(folder, "-c user.name=test -c user.email=test@example.com commit -qm source --no-gpg-sign");
  const revision = git(folder, "rev-parse HEAD").trim();
  return { folder, revision, url: `git+${pathToFileURL(folder).href}` };
}

/** Gives the standard output of a result, and shows all of it if it is a failure. */
export function succeeded({ status, stdout, stderr }) {
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** The first fenced block in a page of the manual that has `word` in it. */
export function documented(page, word) {
  const text = fs.readFileSync(join(ROOT, "docs", page), "utf8");
  return [...text.matchAll(/^```\w+\n([^]*?)^```$/gm)].find(([, code]) => code.includes(word))[1];
}
