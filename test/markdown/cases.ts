/** What MarkdownCodeBlockFormatter 0.1.0 makes of each of these texts. */

export const block = (code, label = "elixir", mark = "```") => `${mark}${label}\n${code}${mark}\n`;

const both = (name, around) => ({ name, before: around("1+1\n"), after: around("1 + 1\n") });
const left = (name, text) => ({ name, before: text, after: text });
const OPT_OUT = "[//]: # (elixir-formatter-disable-next-block)\n\n";

export const CASES = [
  both("the text around a block stays", (code) => `#  Title \n\n\n${block(code)}*  1+1`),
  both(
    "tildes and longer fences",
    (code) => block(code, "elixir", "~~~") + block(code, "elixir", "````"),
  ),
  both(
    "a comment turns off the next block alone",
    (code) => OPT_OUT + block("1+1\n") + block(code),
  ),
  left("other labels", ["", "ex", "Elixir", "iex"].map((label) => block("1+1\n", label)).join("")),
  left("a block inside another", block(block("1+1\n"), "markdown", "````")),
  {
    name: "a block takes the indentation of its fence, except on empty lines",
    before: "- a\n  ```elixir\n  a\n  \n      b\n  ```\n",
    after: "- a\n  ```elixir\n  a\n\n  b\n  ```\n",
  },
  {
    name: "indentation does not count against the width",
    before: "    ```elixir\n    [1,2]\n    [1,22]\n    ```\n",
    after: "    ```elixir\n    [1, 2]\n\n    [\n      1,\n      22\n    ]\n    ```\n",
    lineLength: 6,
  },
  { name: "an empty block gets an empty line", before: block(""), after: block("\n") },
  both(
    "the block after a label that is not all letters is missed",
    (code) => block("", "sh-session") + block("1+1\n") + block(code),
  ),
];
