import { createRequire } from "node:module";
import { join } from "node:path";
import type * as Server from "../../lsp/server";
import type { Command } from "../command";
import { MIX_FLAG } from "../run";

export const command: Command = {
  description: "Run a language server on standard input and output",
  operands: [],
  flags: [
    MIX_FLAG,
    // Some clients add these to whatever command they are given.
    { name: "stdio", help: "has no effect, as there is no other transport" },
    { name: "clientProcessId", value: "id", help: null },
  ],
  examples: [["exfmt lsp", "The command to give your editor's language client"]],
  run(_operands, flags) {
    // Hidden from the bundler: even unused, the protocol's library would slow every command's start.
    const bundle = join(__dirname, "lsp.js");
    return (createRequire(bundle)(bundle) as typeof Server).serve(flags.has("mix"));
  },
};
