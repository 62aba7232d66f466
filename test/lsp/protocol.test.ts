import { expect, test } from "vitest";
import { TIDY, UNTIDY } from "../support/sandbox";
import { connect, range } from "./client";

test("a request out of the protocol's order is an error, and a notification is dropped", async () => {
  const { open, initialize, connection, exited } = await connect({}, { capabilities: null });
  const early = open("a.ex", UNTIDY);
  await expect(early.edits()).rejects.toMatchObject({ code: -32002 });
  await initialize({});
  expect(await early.edits()).toEqual([]);
  await expect(initialize({})).rejects.toMatchObject({ code: -32600 });

  const document = open("b.ex", UNTIDY);
  expect(await document.formatted()).toBe(TIDY);
  await connection.sendRequest("shutdown");
  await expect(document.edits()).rejects.toMatchObject({ code: -32600 });
  await connection.sendNotification("exit");
  expect(await exited).toBe(0);
});

test("a client without code action literals gets commands, which apply the fix", async () => {
  const { open, connection, offers } = await connect({}, { capabilities: {} });
  const document = open("a.ex", "String.to_atom(a)\n");
  const [fix] = await document.ask("codeAction", {
    range: range(0, 0),
    context: { diagnostics: [] },
  });
  expect(offers).toMatchObject({
    codeActionProvider: true,
    executeCommandProvider: { commands: [fix.command] },
  });
  expect(fix).not.toHaveProperty("edit");

  const texts = [];
  connection.onRequest("workspace/applyEdit", ({ edit }) => {
    texts.push(document.applied(edit.changes[document.uri]));
    return { applied: true };
  });
  await connection.sendRequest("workspace/executeCommand", fix);
  await document.type(range(0, 0), "\n");
  await expect(connection.sendRequest("workspace/executeCommand", fix)).rejects.toThrow("changed");
  expect(texts).toEqual(["String.to_existing_atom(a)\n"]);
});

test("a name with no extension has the language that the editor gives it", async () => {
  const { open } = await connect({
    ".formatter.exs": "[plugins: [Phoenix.LiveView.HTMLFormatter]]",
  });
  expect(await open("bin/deploy", UNTIDY).formatted()).toBe(TIDY);
  expect(await open("bin/broken", "[1)").diagnostics).toHaveLength(1);
  expect(await open("page", "<br   />", "phoenix-heex").formatted()).toBe("<br />\n");
  expect(await open("Makefile", UNTIDY, "makefile").formatted()).toBe(UNTIDY);
});

test("a range of a document with CRLF and a heredoc changes alone, and keeps its line ends", async () => {
  const { open } = await connect();
  const text = (line) => `a  = """\n  text\n  """\n\n${line}\n\nc  = 3\n`.replaceAll("\n", "\r\n");
  expect(await open("a.ex", text("if b do 1 end")).formatted(range(4, 0, 4, 3))).toBe(
    text("if b do\n  1\nend"),
  );
});
