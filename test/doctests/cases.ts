/** What DoctestFormatter 0.4.1 makes of each of these texts. */

export const inDoc = (text, opening = '@doc """') =>
  `defmodule A do\n  ${opening}\n${text.replace(/^(?=.)/gm, "  ")}  """\nend\n`;

const example = (name, before, after = before, rest = {}) => ({
  name,
  before: inDoc(before, rest.opening),
  after: inDoc(after, rest.opening),
  lineLength: rest.lineLength,
});

export const CASES = [
  example(
    "code and result are formatted",
    "Text  1+1\n\n    iex>1+1\n    {2,3}\n",
    "Text  1+1\n\n    iex> 1 + 1\n    {2, 3}\n",
  ),
  example(
    "later lines get the dotted prompt",
    "iex> a=1\niex> a\n1\niex> 2\n2\n",
    "iex> a = 1\n...> a\n1\niex> 2\n2\n",
  ),
  example(
    "all lines take the first one's indentation",
    "  iex> a\n     ...> b\n 1\n",
    "  iex> a\n  ...> b\n  1\n",
  ),
  example(
    "all prompts take the first one's number",
    "iex(7)> a\niex(8)> b\n\niex()> c\n",
    "iex(7)> a\n...(7)> b\n\niex> c\n",
  ),
  example(
    "an empty line has no space after its prompt",
    "iex> if a do 1 end\niex> b\n",
    "iex> if a do\n...>   1\n...> end\n...>\n...> b\n",
  ),
  example(
    "the width leaves room for the example's indentation and prompt, but not the doc's",
    "  iex> [1111, 2222, 3]\n  [1111, 2222, abcdef]\n  iex> [1111, 2222, 33]\n  [1111, 2222, abcdefg]\n",
    "  iex> [1111, 2222, 3]\n  [1111, 2222, abcdef]\n  iex> [\n  ...>   1111,\n  ...>   2222,\n  ...>   33\n  ...> ]\n  [\n    1111,\n    2222,\n    abcdefg\n  ]\n",
    { lineLength: 22 },
  ),
  example(
    "an exception is only indented",
    "  iex> f()\n     ** (Error)  a+b\n",
    "  iex> f()\n  ** (Error)  a+b\n",
  ),
  example("a result with an inspected value is left", "iex> f()\n{:ok,#Money<1+1>}\n"),
  example(
    "an example in a fence has its code formatted",
    "```\niex> 1+1\n2\n```\n",
    "```\niex> 1 + 1\n2\n```\n",
  ),
  example("escapes stay as written", 'iex> f("\\\\n",1)\n', 'iex> f("\\\\n", 1)\n'),
  example("code that needs its escapes resolved is left", 'iex> f("\\\\"a\\\\"", 1)\n'),
  example(
    "a heredoc's escaped quotes stay",
    'iex> f( \\"""\n...> a\n...> \\""")\n',
    'iex> f(\\"""\n...> a\n...> \\""")\n',
  ),
  example("~S is formatted", 'iex> f("\\"",1)\n', 'iex> f("\\"", 1)\n', {
    opening: '@moduledoc ~S"""',
  }),
  example("a doc with an interpolation is left", "#{@a}\niex> 1+1\n"),
  example("@typedoc is left", "iex> 1+1\n", undefined, { opening: '@typedoc """' }),
  {
    name: "a plain string is formatted",
    before: '@doc "iex> f(\\"a\\",1)\n[1,2]"\n',
    after: '@doc "iex> f(\\"a\\", 1)\n[1, 2]"\n',
  },
  {
    name: "so is a sigil in brackets",
    before: "@doc ~s[iex> 1+1]\n",
    after: "@doc ~s[iex> 1 + 1]\n",
  },
];
