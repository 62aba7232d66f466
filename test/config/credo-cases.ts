/** Projects, each with what Credo 1.7 runs on which of `FILES`. Names lack `Credo.Check.`. */
export const FILES = ["lib/a.ex", "lib/gen/b.ex", "test/c_test.exs", "priv/d.exs", "deps/x/e.ex"];

const config = (body) =>
  `%{configs: [%{name: "other", checks: %{enabled: []}}, %{name: "default", ${body}}]}`.replace(
    /\b(?=Readability|Warning)/g,
    "Credo.Check.",
  );

const USUAL = "lib/a.ex lib/gen/b.ex test/c_test.exs";
const PIPE = "Readability.SinglePipe";
const DBG = "Warning.Dbg";

export const CASES = [
  ["no file", {}, { [DBG]: USUAL }],
  [
    "a list adds to the defaults",
    { ".credo.exs": config(`checks: [{${PIPE}}]`) },
    { [DBG]: USUAL, [PIPE]: USUAL },
  ],
  ["false turns a check off", { ".credo.exs": config(`checks: [{${DBG}, false}]`) }, {}],
  [
    "enabled replaces the defaults, and extra beside it does not count",
    { ".credo.exs": config(`checks: %{enabled: [{${PIPE}, []}], extra: [{${DBG}, []}]}`) },
    { [PIPE]: USUAL },
  ],
  [
    "extra and disabled change the defaults",
    { ".credo.exs": config(`checks: %{extra: [{${PIPE}, []}], disabled: [{${DBG}, []}]}`) },
    { [PIPE]: USUAL },
  ],
  [
    "disabled beats enabled",
    { ".credo.exs": config(`checks: %{enabled: [{${PIPE}, []}], disabled: [{${PIPE}, []}]}`) },
    {},
  ],
  [
    "config/ comes after the top",
    {
      ".credo.exs": config(`checks: [{${DBG}, false}, {${PIPE}, []}]`),
      "config/.credo.exs": config(`checks: [{${DBG}, []}]`),
    },
    { [DBG]: USUAL, [PIPE]: USUAL },
  ],
  [
    "files takes folders, globs and regexes",
    { ".credo.exs": config('files: %{included: ["lib/", "p*"], excluded: [~r"/gen/"]}') },
    { [DBG]: "lib/a.ex priv/d.exs" },
  ],
  [
    "files with only excluded includes everything else",
    { ".credo.exs": config('files: %{excluded: ["lib/gen", "test/*.exs"]}') },
    { [DBG]: "lib/a.ex priv/d.exs deps/x/e.ex" },
  ],
  [
    "a check's own files narrow the project's",
    {
      ".credo.exs": config(
        `checks: [{${DBG}, files: %{included: ["test/", "priv/"]}}, {${PIPE}, files: %{excluded: ["lib/gen/**/*"]}}]`,
      ),
    },
    { [DBG]: "test/c_test.exs", [PIPE]: "lib/a.ex test/c_test.exs" },
  ],
];
