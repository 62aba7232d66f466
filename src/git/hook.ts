/**
 * Puts exfmt into a repository's pre-commit hook, and takes it out again. A shell script that is
 * already there gains a marked block at its top. Any other hook that runs is left for the user to
 * edit: under another name or in another folder, a dispatcher would find nothing to do, and pass.
 */
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { UserError, systemReason } from "../problems/problem";
import { entriesOf, statOf } from "../files/disk";
import { realPathOf } from "../files/names";
import { replaceFile } from "../files/write";
import type { Repository } from "./repository";

const BEGIN = "# >>> exfmt: `exfmt hook uninstall` removes these lines";
const END = "# <<< exfmt";
const BLOCK = /^# >>> exfmt\b[^]*?^# <<< exfmt\n/m;
const SHEBANG = "#!/bin/sh\n";
const SHELL_SHEBANG = /^#!.*[/ ](?:ba|da|k|z)?sh(?: [^\r\n]*)?\n/;
/** For a hook that was switched off. Version 0.1.0 also moved aside hooks that run. */
const ASIDE = ".before-exfmt";
const RUN_ASIDE = `earlier="$(dirname "$0")/pre-commit${ASIDE}"
if [ -x "$earlier" ]; then "$earlier" "$@" || exit; fi
`;

/** The program that is installing the hook. A graphical git client may have neither in its PATH. */
export interface Installer {
  readonly node: string;
  readonly script: string;
}

/** Hooks are read with a character for each byte, so that whatever they hold survives. */
const quoted = (path: string): string =>
  `'${Buffer.from(path).toString("latin1").replaceAll("'", `'\\''`)}'`;
const bytesOf = (text: string): Buffer => Buffer.from(text, "latin1");

function blockFor(command: string, { node, script }: Installer, hasAside: boolean): string {
  return `${BEGIN}
(
  node=${quoted(node)}
  [ -x "$node" ] || node=node
  for script in node_modules/exfmt/bin/exfmt.js ${quoted(script)}; do
    if [ -f "$script" ]; then exec "$node" "$script" ${command}; fi
  done
  exec exfmt ${command}
) || exit
${hasAside ? RUN_ASIDE : ""}${END}
`;
}

const entryAt = (path: string): fs.Stats | undefined =>
  fs.lstatSync(path, { throwIfNoEntry: false });

/** Windows has no mode for this, and git runs any hook there. */
function isSwitchedOn(path: string): boolean {
  const stats = statOf(path);
  return stats !== undefined && (process.platform === "win32" || (stats.mode & 0o111) !== 0);
}

/** Each method throws `UserError`. */
export class Hook {
  /** By `core.hooksPath` if that is set. All the worktrees of a repository share the default one. */
  readonly path: string;
  private readonly aside: string;

  constructor(repository: Repository) {
    this.path = join(repository.ownPath("hooks"), "pre-commit");
    this.aside = this.path + ASIDE;
  }

  /** An earlier hook that runs, but not under its own name. */
  get renamed(): string | null {
    return isSwitchedOn(this.aside) ? this.aside : null;
  }

  /** Gives whether there was another hook, which goes on running. */
  install(command: string, installer: Installer): boolean {
    return this.changing(() => {
      const { path, aside } = this;
      const stats = entryAt(path);
      const text = this.read();
      const block = (): string => blockFor(command, installer, entryAt(aside) !== undefined);
      if (BLOCK.test(text)) {
        replaceFile(path, bytesOf(text), bytesOf(text.replace(BLOCK, block)));
        fs.chmodSync(path, fs.statSync(path).mode | 0o100);
        return false;
      }
      if (stats?.isSymbolicLink() || isSwitchedOn(path)) {
        const obstacle = this.obstacleToEditing(text);
        if (obstacle) {
          const remedy = `have it run this line, and fail if that does: exfmt ${command}`;
          throw new UserError(`not installed, as this hook ${obstacle}; ${remedy}`);
        }
        const joined = text.replace(SHELL_SHEBANG, (shebang) => shebang + block());
        replaceFile(path, bytesOf(text), bytesOf(joined));
        return true;
      }
      if (stats && entryAt(aside)) {
        throw new UserError(`cannot move this hook aside, as ${basename(aside)} is there already`);
      }
      fs.mkdirSync(dirname(path), { recursive: true });
      if (stats) fs.renameSync(path, aside);
      fs.writeFileSync(path, bytesOf(SHEBANG + block()), { flag: "wx", mode: 0o755 });
      return false;
    });
  }

  /** Gives whether exfmt was in the hook. */
  uninstall(): boolean {
    return this.changing(() => {
      const { path, aside } = this;
      const text = this.read();
      if (!BLOCK.test(text)) return false;
      const hasAside = entryAt(aside) !== undefined;
      if (text.replace(BLOCK, "") !== SHEBANG) {
        const rest = text.replace(BLOCK, () => (hasAside ? RUN_ASIDE : ""));
        replaceFile(path, bytesOf(text), bytesOf(rest));
      } else if (hasAside) {
        fs.renameSync(aside, path);
      } else {
        fs.unlinkSync(path);
      }
      return true;
    });
  }

  private obstacleToEditing(text: string): string | null {
    const folder = dirname(this.path);
    if (entryAt(this.path)?.isSymbolicLink()) return "is a link";
    if (!SHELL_SHEBANG.test(text)) return "is not a shell script";
    const real = realPathOf(this.path);
    const isShared = entriesOf(folder).some(
      (entry) => entry.isSymbolicLink() && realPathOf(join(folder, entry.name)) === real,
    );
    return isShared ? "serves other hooks too" : null;
  }

  private read(): string {
    return fs.existsSync(this.path) ? fs.readFileSync(this.path, "latin1") : "";
  }

  private changing<Result>(change: () => Result): Result {
    try {
      return change();
    } catch (error) {
      const message =
        error instanceof UserError ? error.message : `cannot write: ${systemReason(error)}`;
      throw new UserError(message, { path: this.path });
    }
  }
}
