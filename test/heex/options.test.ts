import { describe, expect, test } from "vitest";
import { formatTemplate, sigilFormatter } from "../../src/heex/index";
import { format, formatHeex } from "../../src/index";

describe("sigils", () => {
  const heredoc = 'def a do\n  ~H"""\n  <ul><li>{ b }</li></ul>\n  """\nend\n';

  test("are formatted only with heex", () => {
    expect(format(heredoc)).toBe(heredoc);
    expect(format(heredoc, { heex: true })).toBe(
      'def a do\n  ~H"""\n  <ul>\n    <li>{b}</li>\n  </ul>\n  """\nend\n',
    );
  });

  test("on one line get no final newline", () => {
    expect(format('~H"<p> { a } </p>"', { heex: true })).toBe('~H"<p>{a}</p>"\n');
  });

  test.each(['~H"<p> a"noformat\n', '~S"<p> a </p>"\n'])("%j is left alone", (source) => {
    expect(format(source, { heex: true })).toBe(source);
  });

  test("inside a template's code are formatted in a file, but not in a sigil", () => {
    const options = { formatSigil: sigilFormatter({}) };
    expect(formatTemplate("{~H|<p> a </p>|}", options)).toBe("{~H|<p>a</p>|}\n");
    expect(format('~H"{~H|<p> a </p>|}"', { heex: true })).toBe('~H"{~H|<p> a </p>|}"\n');
  });
});

test("inlineMatcher takes regular expressions, and a global one keeps no state", () => {
  const source = "<.tag> a </.tag>\n<.tag> a </.tag>\n<.tags> a </.tags>\n";
  expect(formatHeex(source, { inlineMatcher: [/tag$/g] })).toBe(
    "<.tag> a </.tag>\n<.tag> a </.tag>\n<.tags>a</.tags>\n",
  );
});

test("text after </style> on its line is copied whole", () => {
  expect(formatHeex("<style>a</style><pre>bc</pre>")).toBe("<style>\n  a\n</style><pre>bc</pre>\n");
});
