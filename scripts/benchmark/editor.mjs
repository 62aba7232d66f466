// How long an editor waits for the language server to format a document.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createProtocolConnection } from "vscode-languageserver/node";
import { environment, exfmt, median } from "./processes.mjs";

const WARM_UP = 30;
const RUNS = 50;

/** The median milliseconds from an edit that spoils the layout to the edits that mend it. */
export async function editorLatency(root, path) {
  const [node, ...args] = exfmt("lsp");
  const server = spawn(node, args, { cwd: root, env: environment(root) });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  connection.listen();
  const uri = pathToFileURL(join(root, path)).href;
  const text = readFileSync(join(root, path), "utf8");
  await connection.sendRequest("initialize", {
    processId: null,
    rootUri: pathToFileURL(root).href,
    capabilities: {},
  });
  await connection.sendNotification("initialized", {});
  await connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId: "elixir", version: 0, text },
  });

  const times = [];
  for (let version = 1; version <= WARM_UP + RUNS; version++) {
    const start = performance.now();
    await connection.sendNotification("textDocument/didChange", {
      textDocument: { uri, version },
      contentChanges: [{ text: `${text}x=${version}\n` }],
    });
    const options = { tabSize: 2, insertSpaces: true };
    const edits = await connection.sendRequest("textDocument/formatting", {
      textDocument: { uri },
      options,
    });
    times.push(performance.now() - start);
    if (!edits?.length) throw new Error("the language server made no edit");
  }
  connection.dispose();
  server.kill();
  return median(times.slice(WARM_UP));
}
