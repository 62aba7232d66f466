// Small changes to formatted source, of the kinds that are hardest to tell from formatted.

const pick = (random, items) => items[Math.floor(random() * items.length)];

function replaceOne(source, random, pattern, replace) {
  const match = pick(random, [...source.matchAll(pattern)]);
  if (!match) return source;
  return (
    source.slice(0, match.index) + replace(match) + source.slice(match.index + match[0].length)
  );
}

function indentationAt({ input, index }) {
  return /^ */.exec(input.slice(input.lastIndexOf("\n", index - 1) + 1))[0];
}

const WORDS =
  'a f(a) [a] [k: 1] {1} %{} &1 &f/1 -1 !a nil :nil :* :<= :<> :- A.++(a) :A :"a-b" :"a" :| ?> ?\\n <<a>> <<a::b>> (a->b) unless a.b a.-(1) A @a 100000 do end fn when not in "é" ~w(a)'.split(
    / (?!1])/,
  );
const OPERATORS = "= + * ++ -- <> |> | :: when <- == and or && in .. \\\\ -> => <<< /".split(" ");

const NUDGES = [
  // One line is indented wrongly.
  [
    /^ *(?=\S)/gm,
    ([margin], random) => pick(random, ["", `${margin} `, `${margin}  `, margin.slice(2)]),
  ],
  // Lines are joined, split, moved and spaced.
  [/\n */g, (_, random) => pick(random, ["", " "])],
  [
    / |(?<=[([{])|(?=[)\]}])/g,
    (match, random) => `\n${indentationAt(match)}${pick(random, ["", " ", "  ", "    "])}`,
  ],
  [/\n {0,2}/g, (_, random) => pick(random, ["\n", "\n ", "\n    "])],
  [/\n+/g, (_, random) => pick(random, ["\n", "\n\n", "\n\n\n"])],
  [
    /\n+( *)/g,
    ([all, margin], random) =>
      `${pick(random, ["\n", "\n\n"])}${margin}${pick(random, ["# c", "#c"])}${pick(random, [all, `\n\n${margin}`])}`,
  ],
  [/\n( *).*\n/g, ([line], random) => pick(random, ["\n", line + line.slice(1)])],
  // A bracket's contents go onto one line, or onto their own.
  [/([([{])\n *([^\n]*)\n *([)\]}])/g, ([, open, inside, close]) => open + inside + close],
  [
    /\(([^()\n]+)\)/g,
    (match) => `(\n${indentationAt(match)}  ${match[1]}\n${indentationAt(match)})`,
  ],
  // Words and operators change, and with them widths and the need for parentheses.
  [
    /\w+/g,
    ([word], random) => pick(random, [word[0], word + word, `(${word})`, pick(random, WORDS)]),
  ],
  [/\w+/g, ([word], random) => `${word} ${pick(random, OPERATORS)} ${pick(random, WORDS)}`],
  [/(?<= )[-+*=<>|&:]+(?=\s)/g, (_, random) => pick(random, OPERATORS)],
  [
    /\(([^()\n]*)\)/g,
    ([, inside], random) => pick(random, [inside, ` ${inside}`, `([${inside}])`, ""]),
  ],
  [
    /[^]/g,
    ([character], random) =>
      pick(random, ["", character + character, `${character} `, `${character},`]),
  ],
];

export function nudged(source, random) {
  do {
    const [pattern, replace] = pick(random, NUDGES);
    source = replaceOne(source, random, pattern, (match) => replace(match, random));
  } while (random() < 0.3);
  return source.toWellFormed();
}
