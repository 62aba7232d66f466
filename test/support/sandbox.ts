/** Runs the real executable in a temporary folder, which goes away when the test ends. */
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const EXECUTABLE = fileURLToPath(new URL("../../bin/exfmt.js", import.meta.url));

/** Elixir that is not formatted, and what it becomes. */
export const UNTIDY = "x  =  1\n";
export const TIDY = "x = 1\n";

/** `files` maps relative paths to contents. Call it inside a test, after a build. */
export function sandbox(files = {}) {
  const home = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "exfmt-")));
  onTestFinished(() => fs.rmSync(home, { recursive: true, force: true }));
  const root = join(home, "project");
  fs.mkdirSync(root);

  // Nothing of the developer's own set-up reaches the test: no cache, colours, CI or git settings.
  const baseEnv = {
    PATH: process.env.PATH,
    HOME: home,
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_AUTHOR_NAME: "test",
    GIT_AUTHOR_EMAIL: "test@example.com",
    GIT_COMMITTER_NAME: "test",
    GIT_COMMITTER_EMAIL: "test@example.com",
  };
  const path = (name) => join(root, name);

  /** `options` are `cwd` (relative), `env` and those of `spawnSync`, such as `input`. */
  function spawn(program, args, { cwd = ".", env = {}, ...options } = {}) {
    const { status, signal, stdout, stderr, error } = spawnSync(program, args, {
      cwd: path(cwd),
      env: { ...baseEnv, ...env },
      encoding: "utf8",
      maxBuffer: Infinity,
      timeout: 60_000,
      ...options,
    });
    if (error && error.code !== "EPIPE") throw error;
    return { status: status ?? signal, stdout, stderr };
  }

  function write(contents) {
    for (const [name, content] of Object.entries(contents)) {
      fs.mkdirSync(dirname(path(name)), { recursive: true });
      fs.writeFileSync(path(name), content);
    }
  }

  write(files);
  return {
    root,
    home,
    env: baseEnv,
    path,
    write,
    spawn,
    /** An environment in which `code` runs, with `fs` at hand, in each thread before exfmt. */
    preloading(code) {
      const preload = join(home, "preload.cjs");
      fs.writeFileSync(preload, `const fs = require("node:fs");\n${code}`);
      return { NODE_OPTIONS: `--require ${JSON.stringify(preload)}` };
    },
    read: (name) => fs.readFileSync(path(name), "utf8"),
    /** `args` is a list, or a string of words. Gives `{ status, stdout, stderr }`. */
    exfmt: (args, options) =>
      spawn(
        process.execPath,
        [EXECUTABLE, ...(Array.isArray(args) ? args : args.split(" "))],
        options,
      ),
    /** Gives git's output, and throws if it fails. */
    git(args, options) {
      const { status, stdout, stderr } = spawn(
        "git",
        Array.isArray(args) ? args : args.split(" "),
        options,
      );
      if (status !== 0) throw new Error(`git ${args} failed: ${stderr}`);
      return stdout;
    },
  };
}
