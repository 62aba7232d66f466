/** Every command, in the order of the help. Each is loaded only to be run or described. */
import type { Command } from "./command";

export const COMMANDS: Readonly<Record<string, () => Promise<{ command: Command }>>> = {
  format: () => import("./commands/format"),
  check: () => import("./commands/check"),
  ast: () => import("./commands/ast"),
  codemod: () => import("./commands/codemod"),
  search: () => import("./commands/search"),
  rewrite: () => import("./commands/rewrite"),
  rename: () => import("./commands/rename"),
  hook: () => import("./commands/hook"),
  lsp: () => import("./commands/lsp"),
};
