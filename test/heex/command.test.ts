import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox";

const PAGE = "<div><p   class='a'><%= @a+1 %></p></div>\n";
const TIDY_PAGE = '<div>\n  <p class="a">{@a + 1}</p>\n</div>\n';
const view = (spacing, template) => `x =${spacing}~H"""\n${template}"""\n`;
const configured = (rest = "") => ({
  ".formatter.exs": `[inputs: "*.{ex,heex}", plugins: [Phoenix.LiveView.HTMLFormatter]${rest}]`,
  "page.heex": PAGE,
  "view.ex": view("  ", PAGE),
});
const lock = (version) =>
  `%{\n  "phoenix_live_view": {:hex, :phoenix_live_view, "${version}", "ab", [:mix], [], "hexpm"},\n}\n`;

test.each([{}, { "mix.lock": lock("1.2.0-rc.1") }])(
  "the plugin formats files and sigils, given %j",
  (files) => {
    const box = sandbox({ ...configured(), ...files });
    expect(box.exfmt("format --strict").status).toBe(0);
    expect(box.read("page.heex")).toBe(TIDY_PAGE);
    expect(box.read("view.ex")).toBe(view(" ", TIDY_PAGE));
  },
);

test("without the plugin they are left alone", () => {
  const box = sandbox({ ...configured(), ".formatter.exs": '[inputs: "*.{ex,heex}"]' });
  box.exfmt("format");
  expect([box.read("page.heex"), box.read("view.ex")]).toEqual([PAGE, view(" ", PAGE)]);
});

test.each([
  ["1.1.33", "<p>a</p>\n<p>{@b}</p>\n<.button> c </.button>\n"],
  ["1.0.19", "<p>a</p>\n<p>{@b}</p>\n<.button>c</.button>\n"],
  ["0.20.17", "<p>a</p>\n<p><%= @b %></p>\n<.button>c</.button>\n"],
])("a project that locks LiveView %s gets its layout", (version, output) => {
  const box = sandbox({ ...configured(), "mix.lock": lock(version) });
  const input = "<p>a</p><p><%= @b %></p>\n<.button> c </.button>";
  expect(box.exfmt("format --strict --stdin-filename a.heex -", { input }).stdout).toBe(output);
});

test.each([
  ["migrate_eex_to_curly_interpolation: false", "<p><%= @a %></p>\n", "<p><%= @a %></p>\n"],
  ["heex_line_length: 12", "<p>aaaa bbbb</p>\n", "<p>\n  aaaa bbbb\n</p>\n"],
  ["inline_matcher: [~r/^x-/]", "<p><x-a>b</x-a></p>\n", "<p><x-a>b</x-a></p>\n"],
  ["inline_matcher: []", "<p><x-a>b</x-a></p>\n", "<p>\n  <x-a>b</x-a>\n</p>\n"],
])("%s", (option, input, output) => {
  const box = sandbox(configured(`, ${option}`));
  expect(box.exfmt("format --stdin-filename a.heex -", { input }).stdout).toBe(output);
});

test("formatters of attributes and tags are plugins that are not run", () => {
  const box = sandbox(
    configured(", attribute_formatters: %{class: Sorter}, tag_formatters: %{script: Js}"),
  );
  expect(box.exfmt("format").stderr.match(/plugin \w+/g)).toEqual(["plugin Sorter", "plugin Js"]);
  expect(box.exfmt("check --strict").status).toBe(2);
});

test("a bad template is placed in the real file", () => {
  const box = sandbox({
    ...configured(),
    "page.heex": "<p>\r\n  {1 +}\r\n</p>\r\n",
    "view.ex": 'def f do\n  ~H"""\n  <p>\n    {1 +}\n  </p>\n  """\nend\n',
  });
  const { status, stderr } = box.exfmt("format");
  expect(status).toBe(2);
  expect(stderr).toMatch(/page\.heex:2:\d+: error: .*\n {3}2 \| {3}\{1 \+\}\n/);
  expect(stderr).toMatch(/view\.ex:4:\d+: error: .*\n {3}4 \| {5}\{1 \+\}\n/);
});

test("a template that nests without end is refused", () => {
  const box = sandbox({
    ...configured(),
    "page.heex": "<div>".repeat(20_000) + "</div>".repeat(20_000),
  });
  expect(box.exfmt("check page.heex")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("nested"),
  });
});
