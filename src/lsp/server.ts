/** The language server's entry point. It is a bundle of its own, which no other command loads. */
import { TextDocument } from "vscode-languageserver-textdocument";
import {
  CodeActionKind,
  type Connection,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  TextDocumentSyncKind,
  TextDocuments,
  createConnection,
} from "vscode-languageserver/node";
import { version } from "../../package.json";
import { toProblem } from "../problems/problem";
import type { SourceFile } from "../config/workspace";
import { ElixirSyntaxError } from "../tokenizer/error";
import { formatting, quickFixes, syntaxErrors } from "./features";
import { Projects } from "./projects";

/** A burst of keystrokes is parsed once. */
const QUIET_MILLISECONDS = 50;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: TextDocumentSyncKind.Incremental,
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
};

function describe(error: unknown): string {
  const { path, place, message } = toProblem(error);
  const where = place ? `${path}:${place.line}:${place.column}` : path;
  return where ? `${where}: ${message}` : message;
}

class Server {
  private readonly documents = new TextDocuments(TextDocument);
  private readonly timers = new Map<string, NodeJS.Timeout>();
  private readonly log = (message: string): void => this.connection.console.warn(message);
  private projects = new Projects([], this.log);

  constructor(private readonly connection: Connection) {}

  listen(): void {
    const { connection, documents, log } = this;
    connection.onInitialize(({ workspaceFolders, rootUri }) => {
      const folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
      this.projects = new Projects(folders, log);
      return { capabilities: CAPABILITIES, serverInfo: { name: "exfmt", version } };
    });
    connection.onDocumentFormatting(({ textDocument }) =>
      this.answer(textDocument.uri, formatting),
    );
    connection.onDocumentRangeFormatting(({ textDocument, range }) =>
      this.answer(textDocument.uri, (document, file) => formatting(document, file, range)),
    );
    connection.onCodeAction(async ({ textDocument, range, context: { only } }) => {
      if (only && !only.includes(CodeActionKind.QuickFix)) return [];
      // Editors ask at every move of the cursor, so a failure is not put in the user's way.
      return this.answer(textDocument.uri, (document, file) =>
        quickFixes(document, file, range, log),
      ).catch((error: Error) => (log(error.message), []));
    });
    documents.onDidChangeContent(({ document }) => {
      clearTimeout(this.timers.get(document.uri));
      const timer = setTimeout(() => void this.diagnose(document), QUIET_MILLISECONDS);
      this.timers.set(document.uri, timer);
    });
    documents.onDidClose(({ document }) => {
      clearTimeout(this.timers.get(document.uri));
      this.timers.delete(document.uri);
      this.projects.forget(this.projects.pathOf(document));
      void connection.sendDiagnostics({ uri: document.uri, diagnostics: [] });
    });
    documents.listen(connection);
    connection.listen();
  }

  private async answer<Item>(
    uri: string,
    work: (document: TextDocument, file: SourceFile) => Promise<Item[]>,
  ): Promise<Item[]> {
    const document = this.documents.get(uri);
    if (!document) return [];
    try {
      return await work(document, this.projects.fileAt(this.projects.pathOf(document)));
    } catch (error) {
      // A diagnostic shows this already, and saving half-written code should not raise an alarm.
      if (error instanceof ElixirSyntaxError) return [];
      throw new ResponseError(LSPErrorCodes.RequestFailed, describe(error));
    }
  }

  private async diagnose(document: TextDocument): Promise<void> {
    const { uri, version } = document;
    const path = this.projects.pathOf(document);
    let file: SourceFile | null = null;
    try {
      file = this.projects.fileAt(path);
    } catch {
      // A request to format will say what is wrong with the configuration.
    }
    const diagnostics = await syntaxErrors(document, path, file).catch((error: unknown) => {
      this.log(describe(error));
      return [];
    });
    await this.connection.sendDiagnostics({ uri, version, diagnostics });
  }
}

/** Never ends: the library exits the process when the client says so, or goes away. */
export function serve(): Promise<never> {
  new Server(createConnection(process.stdin, process.stdout)).listen();
  return new Promise(() => {});
}
