/** The language server's entry point. It is a bundle of its own, which no other command loads. */
import { TextDocument } from "vscode-languageserver-textdocument";
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Command,
  type Connection,
  ErrorCodes,
  type ExecuteCommandParams,
  type InitializeParams,
  type InitializeResult,
  LSPErrorCodes,
  type MessageReader,
  MessageType,
  type RenameParams,
  ResponseError,
  ShowMessageNotification,
  StreamMessageWriter,
  TextDocumentSyncKind,
  TextDocuments,
  type WorkspaceEdit,
  type WorkspaceEditClientCapabilities,
  createConnection,
} from "vscode-languageserver/node";
import { version } from "../../package.json";
import type { SourceFile } from "../config/workspace";
import { UserError } from "../problems/problem";
import { ElixirSyntaxError } from "../tokenizer/error";
import { APPLY_FIX, type PendingFix, asCommand, quickFixes } from "./code-actions";
import { diagnosticsOf } from "./diagnostics";
import { describe } from "./errors";
import { formatting } from "./formatting";
import { inProtocolOrder } from "./lifecycle";
import { Projects } from "./projects";
import { type Editor, prepareRename, rename } from "./rename";

/** A burst of keystrokes is parsed once. */
const QUIET_MILLISECONDS = 50;
/** A message has room for only so many of the places that a rename left. */
const NOTES_SHOWN = 5;

class Server {
  private readonly documents = new TextDocuments(TextDocument);
  private readonly timers = new Map<string, NodeJS.Timeout>();
  private readonly log = (message: string): void => this.connection.console.warn(message);
  private projects = new Projects([], this.log, false);
  /** Whether the client takes a code action that holds its own edit. */
  private takesLiterals = false;
  private takesEdits: WorkspaceEditClientCapabilities = {};

  constructor(
    private readonly connection: Connection,
    private readonly usesMix: boolean,
  ) {}

  listen(): void {
    const { connection, documents } = this;
    connection.onInitialize((params) => this.initialize(params));
    connection.onShutdown(() => this.timers.forEach(clearTimeout));
    connection.onDocumentFormatting(({ textDocument }) =>
      this.answer(textDocument.uri, (document, file) => formatting(document, file, this.usesMix)),
    );
    connection.onDocumentRangeFormatting(({ textDocument, range }) =>
      this.answer(textDocument.uri, (document, file) =>
        formatting(document, file, this.usesMix, range),
      ),
    );
    connection.onCodeAction((params) => this.codeActions(params));
    connection.onPrepareRename(({ textDocument, position }) =>
      this.renaming(textDocument.uri, (document, file, editor) =>
        prepareRename(document, file, position, editor),
      ),
    );
    connection.onRenameRequest((params) => this.rename(params));
    connection.onExecuteCommand((params) => this.execute(params));
    documents.onDidChangeContent(({ document }) => {
      clearTimeout(this.timers.get(document.uri));
      const timer = setTimeout(() => void this.diagnose(document), QUIET_MILLISECONDS);
      this.timers.set(document.uri, timer);
    });
    documents.onDidClose(({ document }) => {
      clearTimeout(this.timers.get(document.uri));
      this.timers.delete(document.uri);
      this.projects.forget(document);
      void connection.sendDiagnostics({ uri: document.uri, diagnostics: [] });
    });
    documents.listen(connection);
    connection.listen();
  }

  private initialize({
    workspaceFolders,
    rootUri,
    capabilities,
  }: InitializeParams): InitializeResult {
    const folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    this.projects = new Projects(folders, this.log, this.usesMix);
    this.takesLiterals = !!capabilities?.textDocument?.codeAction?.codeActionLiteralSupport;
    this.takesEdits = capabilities?.workspace?.workspaceEdit ?? {};
    const prepares = capabilities?.textDocument?.rename?.prepareSupport;
    return {
      capabilities: {
        textDocumentSync: TextDocumentSyncKind.Incremental,
        documentFormattingProvider: true,
        documentRangeFormattingProvider: true,
        renameProvider: prepares ? { prepareProvider: true } : true,
        ...(this.takesLiterals
          ? { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] } }
          : { codeActionProvider: true, executeCommandProvider: { commands: [APPLY_FIX] } }),
      },
      serverInfo: { name: "exfmt", version },
    };
  }

  private async codeActions(params: CodeActionParams): Promise<(CodeAction | Command)[]> {
    const { textDocument, context } = params;
    if (context.only && !context.only.includes(CodeActionKind.QuickFix)) return [];
    try {
      return await this.answer<CodeAction | Command>(textDocument.uri, async (document, file) => {
        const fixes = await quickFixes(document, file, params, this.log);
        return this.takesLiterals ? fixes : fixes.map((fix) => asCommand(document, fix));
      });
    } catch (error) {
      // Editors ask at every move of the cursor, so a failure is not put in the user's way.
      this.log((error as Error).message);
      return [];
    }
  }

  private async execute({ command, arguments: given }: ExecuteCommandParams): Promise<null> {
    const fix: PendingFix | undefined = given?.[0];
    if (command !== APPLY_FIX || !fix?.edit) {
      throw new ResponseError(ErrorCodes.InvalidParams, `the only command is ${APPLY_FIX}`);
    }
    if (this.documents.get(fix.uri)?.version !== fix.version) {
      const message = "the document has changed since this fix was offered";
      throw new ResponseError(LSPErrorCodes.ContentModified, message);
    }
    await this.connection.workspace.applyEdit(fix.edit);
    return null;
  }

  private rename(params: RenameParams): Promise<WorkspaceEdit | null> {
    return this.renaming(params.textDocument.uri, async (document, file, editor) => {
      const { edit, notes } = await rename(document, file, params, editor);
      const lines = notes.map((note) => describe(new UserError(note.message, note)));
      for (const line of lines) this.log(line);
      const rest = lines.length > NOTES_SHOWN ? ["The rest are in exfmt's log."] : [];
      const message = ["After this rename, check:", ...lines.slice(0, NOTES_SHOWN), ...rest].join(
        "\n",
      );
      if (lines.length > 0)
        await this.connection.sendNotification(ShowMessageNotification.type, {
          type: MessageType.Warning,
          message,
        });
      return edit;
    });
  }

  /** Somebody asked for this, so unlike in `answer`, a syntax error is a reason to show. */
  private async renaming<Result>(
    uri: string,
    work: (document: TextDocument, file: SourceFile, editor: Editor) => Result | Promise<Result>,
  ): Promise<Result | null> {
    const { documents, projects, takesEdits } = this;
    const document = documents.get(uri);
    if (!document) return null;
    const editor = {
      open: new Map(documents.all().map((each) => [projects.pathOf(each), each])),
      fileAt: (path: string) => projects.fileAt(path),
      takesVersionedEdits: takesEdits.documentChanges === true,
      renamesFiles: takesEdits.resourceOperations?.includes("rename") ?? false,
    };
    try {
      return await work(document, projects.fileOf(document), editor);
    } catch (error) {
      throw new ResponseError(LSPErrorCodes.RequestFailed, describe(error));
    }
  }

  private async answer<Item>(
    uri: string,
    work: (document: TextDocument, file: SourceFile) => Promise<Item[]>,
  ): Promise<Item[]> {
    const document = this.documents.get(uri);
    if (!document) return [];
    try {
      return await work(document, this.projects.fileOf(document));
    } catch (error) {
      // A diagnostic shows this already, and saving half-written code should not raise an alarm.
      if (error instanceof ElixirSyntaxError) return [];
      throw new ResponseError(LSPErrorCodes.RequestFailed, describe(error));
    }
  }

  private async diagnose(document: TextDocument): Promise<void> {
    const { uri, version } = document;
    let file: SourceFile | null = null;
    try {
      file = this.projects.fileOf(document);
    } catch {
      // A request to format will say what is wrong with the configuration.
    }
    const language = this.projects.languageOf(document);
    const diagnostics = await diagnosticsOf(document, language, file, this.log).catch(
      (error: unknown) => {
        this.log(describe(error));
        return [];
      },
    );
    await this.connection.sendDiagnostics({ uri, version, diagnostics });
  }
}

/** Never ends: the library exits the process when the client says so, or goes away. */
export function serve(usesMix: boolean): Promise<never> {
  const writer = new StreamMessageWriter(process.stdout);
  const messageStrategy = inProtocolOrder(writer);
  // Given the stream itself, the library exits when it ends. Its types do not allow for this pair.
  const input = process.stdin as unknown as MessageReader;
  new Server(createConnection(input, writer, { messageStrategy }), usesMix).listen();
  return new Promise(() => {});
}
