import { sandbox } from "../support/sandbox";

export const CONFIGURATION = '[inputs: ["*.exs", "lib/**/*.{ex,exs}"]]\n';

const withFirst = (first, extra = "") =>
  `defmodule A do\n${first}  def b do\n${extra}    2\n  end\nend\n`;

/** A partly staged file. Formatting adds lines above the one that is not staged. */
export const PARTLY = {
  staged: withFirst("  def a do 1 end\n"),
  working: withFirst("  def a do 1 end\n", "    private()\n"),
  formatted: withFirst("  def a do\n    1\n  end\n\n"),
  workingFormatted: withFirst("  def a do\n    1\n  end\n\n", "    private()\n"),
};

/** A sandbox that is a git repository. `committed` is its first commit, unless it is `null`. */
export function repository(committed = {}) {
  const box = sandbox();
  box.git("init -q -b main");
  const stage = (files) => {
    box.write(files);
    box.git(["--literal-pathspecs", "add", "--", ...Object.keys(files)]);
  };
  if (committed) {
    stage({ ".formatter.exs": CONFIGURATION, ...committed });
    box.git("commit -qm first");
  }
  return {
    ...box,
    stage,
    /** Gives `{ status, stdout, stderr }`. */
    commit: (args = [], options) => box.spawn("git", ["commit", "-qm", "next", ...args], options),
    staged: (name) => box.git(["show", `:0:${name}`]),
    committed: (name, options) => box.git(["show", `HEAD:${name}`], options),
    status: () => box.git("status --porcelain"),
  };
}
