// Seeded generators of Elixir source, for the property tests and for scripts/fuzz.mjs.

export function seededRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

const pick = (random, items) => items[Math.floor(random() * items.length)];
const words = (text) => text.split(" ");

const LEAVES = [
  ...words("a b cart total? _ __MODULE__ Shop Shop.Cart :ok :+ nil true 1 1000000 0xff 1.5E3 ?a"),
  ...words(`@limit &1 "text" 'list' ~r/a+/i ~w(a)c :"a-b" [] {} %{} <<>> .. ... é "😀" a.b f()`),
  "a_rather_long_variable_name",
  '"a string that takes up some room"',
  '"two\nlines"',
  '"""\n  heredoc\n\n  """',
  "~S'''\n  raw\n  '''",
];
const INFIX = words(
  "+ - * / ** ++ -- <> .. = == != < >= && || and or in |> |> ~> <<< ^^^ | :: when <- \\\\ =~",
).concat("not in");
const PREFIX = ["-", "+", "!", "^", "not ", "&", "& ", "@", "~~~"];

/** Each `E` is an expression, `_` a place for a space, a newline or a comment, and `;` a newline. */
const SHAPES = [
  "E O_E|E O_E|E O_E|E_O E|PE|(_E_)|(E;E)|1..E//E",
  "f(_E_)|f(_E,_E_)|f(E,_k:_E,_j: E_)|Mod.f(_E,_E)|E.f(E)|E.(E)|f(E)(E)|E.key|E[E]|x[_k: E]",
  "f E|assert E,_E|raise E,_k: E|Mod.f E|f -E|@doc E|@spec f(E) ::_E when_k: E",
  "[_E,_E_]|[E | E]|[_k: E,_j: E_]|[E, k: E]|{_E,_E_}|{E, E,_k: E}|A.{_B,_C_}",
  '%{_E =>_E_}|%{_k: E,_"a b": E}|%{E |_k: E}|%S{_k: E_}|%{E |_E => E}',
  '<<_E,_E::binary-size(E)_>>|<<E <- E>>|"a#{E}b"|:"#{E}"|\'#{E}\'|~s(#{E})|"""\n#{E}\n"""',
  "fn_E ->_E_end|fn -> E end|fn E,_E when E ->_E;E ->_E end|fn (E, E) -> E;E end|(E ->_E)|(-> E)",
  "if E do_E_end|f do;E;E;else;E;end|case E do;E ->_E;E when E ->_E;end|f(E) do_end|&f/1",
  "with E <- E,_E <- E do;E;end|unless E,_do: E,_else: E|E |> unless(do: E)|E |> f",
].flatMap((row) => row.split(/(?<! )\|/));

function gap(random) {
  const roll = random();
  if (roll < 0.75) return " ";
  return roll < 0.9 ? "\n" : pick(random, [" # note\n", "\n#own\n", "\n\n# far\n\n", "\n\n"]);
}

function expression(random, depth) {
  if (depth <= 0 || random() < 0.25) return pick(random, LEAVES);
  return pick(random, SHAPES).replace(/[EOP_;]/g, (slot) => {
    if (slot === "E") return expression(random, depth - 1);
    if (slot === "O") return pick(random, INFIX);
    if (slot === "P") return pick(random, PREFIX);
    return slot === "_" ? gap(random) : `${gap(random)}\n`;
  });
}

/** Mostly valid, and laid out at random. */
export function program(random) {
  const length = 1 + Math.floor(random() * 2);
  return Array.from({ length }, () => expression(random, 1 + random() * 3)).join(
    `${gap(random)}\n`,
  );
}

/** Each `B` is a body of statements, and each `E` an expression. */
const HOLDERS = [
  ...[
    "f E do\nB\nend",
    "Mod.f E, E do\nB\nend",
    "def f(E, E) do\nB\nend",
    "if E O f(E) do\nB\nend",
    "def f(a) do\nB\nrescue\ne ->\nB\nend",
    "if E do\nB\nelse\nB\nend",
  ],
  ...["case E do\nE ->\nB\nE ->\nB\nend", "f(E, fn a ->\nB\nend)", "{E, fn ->\nB\nend}"],
  ...["a =\nfor a <- E do\nB\nend", "E\n|> f(fn\n1 ->\nB\nE -> E\nend)", "@a fn ->\nB\nend"],
  ...["cond do\nf(fn ->\nB\nend) -> E\nend", '"#{if a do\nB\nend}"', "(\nB\n)", "(a ->\nB\n)"],
  ...[
    "defmacro unless(a, b) do\nB\nend",
    "f(fn ->\nB\nend) | E",
    '@doc """\nif a do\n  B\nend\n"""',
  ],
];
const STATEMENTS = [
  ...["f(E, E) O\nE", "E O E O\nE", "{:., E, k: E, j: E}"],
  ...[
    "E",
    "E",
    "a = E",
    "@a E",
    "@a 1",
    "f(a)",
    "a\n|> f()",
    "a =\nb + c",
    "[\n1\n]",
    '@doc """\nd\n"""',
  ],
  ...[
    "a |> b",
    "unless a, do: b",
    "<<a::b, c::binary-size(1)>>",
    "(a O b) O c",
    "a O (b O c)",
    "P(a O b)",
  ],
];

function body(random, depth) {
  const statement = () => {
    const shape = pick(random, depth > 0 && random() < 0.4 ? HOLDERS : STATEMENTS);
    return shape.replace(/[BEOP]/g, (slot) => {
      if (slot === "B") return body(random, depth - 1);
      return slot === "E"
        ? expression(random, random() * 2 - 0.7)
        : pick(random, slot === "O" ? INFIX : PREFIX);
    });
  };
  let text = statement();
  while (random() < 0.6) {
    text +=
      pick(random, ["\n", "\n", "\n", "\n\n", "\n\n", "\n# c\n", "\n\n# c\n", "\n# c\n\n"]) +
      statement();
  }
  return text;
}

/** Mostly valid, with bodies of several statements inside one another. */
export const nestedProgram = (random) => body(random, 3);

const SCRAPS = [
  ...words("( ) [ ] { } << >> %{ % , ; . : do end fn else -> => k: when // \\ \" ' #{ # ? f f("),
  ...INFIX,
  ...PREFIX,
  ...LEAVES,
  ...["\n", "\r\n", "\r", " ", "\\\n", "\u00a0", "\ud83d", "\0"],
];

/** A program after a few slips of the hand. */
export function mangled(random) {
  let source = program(random);
  for (let slips = 1 + Math.floor(random() * 2); slips > 0; slips--) {
    const at = Math.floor(random() * source.length);
    const scrap = random() < 0.7 ? pick(random, SCRAPS) : "";
    source = source.slice(0, at) + scrap + source.slice(at + Math.floor(random() * 3));
  }
  return source.toWellFormed();
}

/** A few tokens in any order, which reaches corners of the grammar that programs do not. */
export function soup(random) {
  const token = () => pick(random, random() < 0.4 ? words("a f 1 A") : SCRAPS);
  const run = (most) =>
    Array.from({ length: Math.floor(random() * most) }, token).join(random() < 0.8 ? " " : "");
  const [open, close] = pick(random, [
    "|",
    "|",
    "(|)",
    "f(|)",
    "[|]",
    "%{|}",
    "fn | end",
    "f do | end",
  ]).split("|");
  return `${run(3)} ${open}${run(6)}${close} ${run(3)}`.toWellFormed();
}
