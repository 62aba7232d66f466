import { realpathSync } from "node:fs";
import { Hook } from "../../git/hook";
import { Repository } from "../../git/repository";
import { UserError } from "../../problems/problem";
import { nameOf, printable } from "../../problems/wording";
import { type Command, Status } from "../command";
import { stderr } from "../output";
import { MIX_FLAG } from "../run";

export const command: Command = {
  description: "Install or uninstall the git pre-commit hook",
  operands: ["<install|uninstall>"],
  flags: [
    { name: "check", help: "refuse a commit that is not formatted, and change nothing" },
    MIX_FLAG,
  ],
  examples: [
    ["exfmt hook install", "Format what is staged before each commit"],
    ["exfmt hook install --check", "Only refuse a commit that is not formatted"],
    ["exfmt hook uninstall", "Put the hook back as it was"],
  ],
  async run([action], flags) {
    if (action !== "install" && action !== "uninstall") {
      const guess = action.startsWith("i") ? "install" : "uninstall";
      throw new UserError(
        `hook takes install or uninstall, not "${action}"; did you mean ${guess}?`,
      );
    }
    const hook = new Hook(new Repository(process.cwd()));
    const name = printable(nameOf(hook.path));
    if (action === "uninstall") {
      stderr.write(
        hook.uninstall() ? `Took exfmt out of ${name}.\n` : `exfmt is not in ${name}.\n`,
      );
      return Status.Done;
    }
    const words = `${flags.has("check") ? "check" : "format"} --staged${flags.has("mix") ? " --mix" : ""}`;
    const installer = { node: process.execPath, script: realpathSync(process.argv[1]) };
    const kept = hook.install(words, installer) ? ", ahead of the hook that was there" : "";
    stderr.write(`${name} now runs exfmt ${words}${kept}.\n`);
    if (hook.renamed) {
      stderr.write(
        `It also runs ${printable(nameOf(hook.renamed))}. If that hook goes by its own name, ` +
          "as a dispatcher does, it guards nothing there: exfmt hook uninstall puts it back.\n",
      );
    }
    return Status.Done;
  },
};
