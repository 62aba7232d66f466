// Applies rewrites that keep behaviour to copies of Mix projects, which must then compile with no
// new warning and pass the tests that they passed before.
//
//     node scripts/rewrite-projects.mjs [--seed N] [--count 30] [--keep FOLDER] PROJECT...
//
// Each project must be one where `mix test` works as it stands. The seed picks the rewrites and
// their order. With --keep, the copies stay in that folder. Run `npm run build` first.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import fc from "fast-check";

const REWRITES = [
  ["Kernel.is_nil($x)", "$x == nil"],
  ["$x == nil", "is_nil($x)"],
  ["%{}", "Map.new()"],
  ["Kernel.length($l) == 0", "Enum.empty?($l)"],
  ["Kernel.length($l)", "Enum.count($l)"],
  ["Kernel.elem($t, $i)", ":erlang.element($i + 1, $t)"],
  ["Kernel.is_list($x)", ":erlang.is_list($x)"],
  ["Kernel.inspect($x)", "Kernel.inspect($x, [])"],
  ["Kernel.to_string($x)", "String.Chars.to_string($x)"],
  ["Kernel.rem($n, 2) == 0", "Integer.is_even($n)"],
  ["Enum.reject($xs, $f)", "Enum.filter($xs, fn x -> !$f.(x) end)"],
  ["Enum.any?($xs, $f)", "not Enum.all?($xs, fn key -> !$f.(key) end)"],
  ["Enum.map($xs, $f)", "for(opts <- $xs, do: $f.(opts))"],
  ["Enum.each($xs, $f)", "_ = Enum.map($xs, $f); :ok"],
  ["Enum.reverse($xs)", "$xs |> Enum.to_list() |> :lists.reverse()"],
  ["Enum.map_join($xs, $sep, $f)", "$xs |> Enum.map($f) |> Enum.join($sep)"],
  ["Enum.into($xs, %{})", "Map.new($xs)"],
  ["$xs |> Enum.reduce($acc, $f)", "Enum.reduce($xs, $acc, $f)"],
  ["Map.fetch!($m, $k)", "$m |> Map.fetch!($k)"],
  ["Map.put($m, $k, $v)", ":maps.put($k, $v, $m)"],
  ["Map.get($m, $k)", "Map.get($m, $k, nil)"],
  ["Map.has_key?($m, $k)", "is_map_key($m, $k)"],
  ["Map.merge($a, $b)", "then($a, fn acc -> Map.merge(acc, $b) end)"],
  ["Keyword.get($list, $k)", "Keyword.get($list, $k, nil)"],
  ["List.first($l)", "List.first($l, nil)"],
  ["Atom.to_string($a)", ":erlang.atom_to_binary($a)"],
  ["String.split($s, $p, parts: $n, $$$rest)", "String.split($s, $p, parts: $n + 0, $$$rest)"],
  [":lists.$f($$$args)", "apply(:lists, $f, [$$$args])"],
  ["&$f/1", "&$f(&1)"],
  ["unless $c, do: $body", "if !$c, do: $body"],
  ["if $c, do: $a, else: $b", "if !$c, do: $b, else: $a"],
  ["$a != $b", "not ($a == $b)"],
  ["$a > $b", "$b < $a"],
  ["$a and $b", "$a && $b"],
  ["$a ++ $b", ":lists.append($a, $b)"],
  ["Logger.debug($m)", "Logger.log(:debug, $m)"],
];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "30" },
    keep: { type: "string" },
  },
});
const [seed, count] = [Number(values.seed), Number(values.count)];
const some = fc.shuffledSubarray(REWRITES, { minLength: count, maxLength: count });
const [chosen] = fc.sample(some, { seed, numRuns: 1 });
const EXFMT = fileURLToPath(new URL("../bin/exfmt.js", import.meta.url));

function run(cwd, command, ...args) {
  const env = { ...process.env, MIX_ENV: "test" };
  return spawnSync(command, args, { cwd, env, encoding: "utf8", maxBuffer: 2 ** 28 });
}

/** Warnings are told by their first line, as their places move. */
function health(folder) {
  const { stdout, stderr } = run(
    folder,
    "mix",
    "do",
    "compile",
    "--force",
    "+",
    "test",
    "--seed",
    "0",
  );
  const all = (pattern) => Array.from((stdout + stderr).matchAll(pattern), ([, text]) => text);
  return {
    summary: all(/^(Result: .*|\d+ (?:doctest|propert|test).* \d+ failures?.*)$/gm).at(-1),
    problems: [
      ...all(/^\s*((?:warning:|error:|== Compilation error) .*)/gm),
      ...all(/^\s+\d+\) ((?:test|doctest|property) .*)/gm),
    ],
  };
}

/** `after`, less one of each that is in `before`. */
function added(before, after) {
  const old = [...before];
  return after.filter((each) => !old.includes(each) || !old.splice(old.indexOf(each), 1));
}

function holdsUp(project, workspace) {
  const folder = join(workspace, basename(resolve(project)));
  cpSync(project, folder, { recursive: true });
  const before = health(folder);
  const totals = { places: 0, left: 0, errors: 0 };
  for (const rewrite of chosen) {
    const args = ["rewrite", "--reporter", "json", "--", ...rewrite, "lib"];
    const { summary } = JSON.parse(run(folder, process.execPath, EXFMT, ...args).stdout);
    for (const key of Object.keys(totals)) totals[key] += summary[key];
  }
  const after = health(folder);
  const problems = added(before.problems, after.problems);
  console.log(
    `${project}: ${totals.places} places changed, ${totals.left} left, ${totals.errors} errors`,
  );
  console.log(
    `  before: ${before.summary ?? "no tests ran"}\n  after:  ${after.summary ?? "no tests ran"}`,
  );
  for (const problem of problems) console.log(`  new: ${problem}`);
  return after.summary !== undefined && problems.length === 0 && totals.errors === 0;
}

if (positionals.length === 0) throw new Error("Name at least one project.");
const workspace = values.keep ?? mkdtempSync(join(tmpdir(), "exfmt-rewrites-"));
const results = positionals.map((project) => holdsUp(project, workspace));
if (!values.keep) rmSync(workspace, { recursive: true });
process.exitCode = results.includes(false) ? 1 : 0;
