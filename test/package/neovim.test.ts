import * as fs from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { EXECUTABLE, sandbox } from "../support/sandbox";
import { documented, succeeded } from "./support";

const SESSION = `
local function client() return (vim.lsp.get_clients or vim.lsp.get_active_clients)()[1] end
local function await(condition) assert(vim.wait(30000, condition, 10), "timed out") end
local function ask(method, params)
  params.textDocument = { uri = vim.uri_from_bufnr(0) }
  return assert(vim.lsp.buf_request_sync(0, method, params, 30000))[client().id].result
end
local function line(row) return { start = { line = row, character = 0 }, ["end"] = { line = row, character = 1 } } end
local options = { tabSize = 2, insertSpaces = true }

vim.cmd("edit lib/a.ex")
await(function() return client() and client().initialized end)

vim.lsp.util.apply_text_edits(ask("textDocument/rangeFormatting", { range = line(1), options = options }), vim.api.nvim_get_current_buf(), "utf-16")
vim.cmd("write range.txt")

local fixes = ask("textDocument/codeAction", { range = line(2), context = { diagnostics = {} } })
vim.lsp.util.apply_workspace_edit(fixes[1].edit, "utf-16")
vim.cmd("write")

vim.api.nvim_buf_set_lines(0, 0, 0, false, { '["😀" oops]' })
await(function() return #vim.diagnostic.get(0) > 0 end)
local found = vim.diagnostic.get(0)[1]
io.stdout:write(vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col))
`;

test("Neovim, set up as the manual says, formats, fixes and shows errors", () => {
  const box = sandbox({
    ".formatter.exs": "[locals_without_parens: [plug: 1]]\n",
    "lib/a.ex": 'plug  :a\nrun "😀",1\n{"😀",String.to_atom(a)}\n',
    "init.lua": documented("editors.md", "vim.lsp.start_client"),
    "session.lua": SESSION,
  });
  const bin = join(box.home, "bin");
  fs.mkdirSync(bin);
  fs.symlinkSync(EXECUTABLE, join(bin, "exfmt"));
  const { stdout, ...result } = box.spawn(
    "nvim",
    ["--headless", "-u", "init.lua", "-c", "luafile session.lua", "-c", "qall!"],
    { env: { PATH: bin + delimiter + process.env.PATH } },
  );
  expect(succeeded({ stdout, ...result }), result.stderr).toBe("oops");
  expect(box.read("range.txt")).toBe('plug  :a\nrun("😀", 1)\n{"😀",String.to_atom(a)}\n');
  expect(box.read("lib/a.ex")).toBe('plug :a\nrun("😀", 1)\n{"😀", String.to_existing_atom(a)}\n');
});
