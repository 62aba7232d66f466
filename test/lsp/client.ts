/** A client for the real executable, over its standard input and output. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { createProtocolConnection } from "vscode-languageserver/node";
import { EXECUTABLE, sandbox } from "../support/sandbox";

export const range = (line, character, endLine = line, endCharacter = character) => ({
  start: { line, character },
  end: { line: endLine, character: endCharacter },
});

const CAPABILITIES = {
  textDocument: { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } } },
};

/**
 * Starts a server on a new project that holds `files`. Call it inside a test. With `capabilities`
 * of `null`, the server is not initialized.
 */
export async function connect(files = {}, { capabilities = CAPABILITIES, flags = [], env } = {}) {
  const box = sandbox(files);
  const server = spawn(process.execPath, [EXECUTABLE, "lsp", "--stdio", ...flags], {
    cwd: box.home,
    env: { ...box.env, ...env },
  });
  const exited = once(server, "exit").then(([status]) => status);
  const connection = createProtocolConnection(server.stdout, server.stdin);
  onTestFinished(() => {
    connection.dispose();
    server.kill();
  });
  const logs = [];
  const waiting = new Map();
  connection.onNotification("window/logMessage", ({ message }) => void logs.push(message));
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, version, diagnostics }) =>
    waiting.get(`${uri} ${version}`)?.(diagnostics),
  );
  connection.listen();
  async function initialize(capabilities) {
    const rootUri = pathToFileURL(box.root).href;
    const params = { processId: null, rootUri, capabilities };
    const result = await connection.sendRequest("initialize", params);
    await connection.sendNotification("initialized", {});
    return result.capabilities;
  }
  const offers = capabilities && (await initialize(capabilities));

  /** `name` is a relative path, or an `untitled:` address. */
  function open(name, text, languageId = "elixir") {
    const uri = name.startsWith("untitled:") ? name : pathToFileURL(box.path(name)).href;
    const document = TextDocument.create(uri, languageId, 1, text);
    const textDocument = { uri };
    const options = { tabSize: 8, insertSpaces: false };
    const ask = (method, params) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument, ...params });
    const tell = (method, params) => connection.sendNotification(`textDocument/${method}`, params);
    const published = (version) => new Promise((done) => waiting.set(`${uri} ${version}`, done));
    const edits = (within) =>
      ask(within ? "rangeFormatting" : "formatting", { options, range: within });
    const applied = (textEdits) => TextDocument.applyEdits(document, textEdits);

    const diagnostics = published(1);
    tell("didOpen", { textDocument: { uri, languageId, version: 1, text } });
    return {
      uri,
      diagnostics,
      ask,
      applied,
      edits,
      formatted: async (within) => applied(await edits(within)),
      /** Gives each fix as its title and the text that it leads to. */
      fixes: async (at, only) =>
        (await ask("codeAction", { range: at, context: { diagnostics: [], only } })).map(
          ({ title, edit }) => [title, applied(edit.changes[uri])],
        ),
      /** Gives the diagnostics that follow. */
      type(at, typed) {
        const contentChanges = [{ range: at, text: typed }];
        const version = document.version + 1;
        TextDocument.update(document, contentChanges, version);
        tell("didChange", { textDocument: { uri, version }, contentChanges });
        return published(version);
      },
      close() {
        tell("didClose", { textDocument });
        return published(undefined);
      },
    };
  }
  return { ...box, connection, server, exited, logs, open, initialize, offers };
}
