import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox";

test("the cache has room for all of a large project, even after a run on a part of it", () => {
  const count = 25_000;
  const files = Array.from({ length: count }, (_, index) => [
    `${index % 50}/${index}.ex`,
    `${index % 1000} + x${index}\n`,
  ]);
  const box = sandbox({ ".formatter.exs": '[inputs: "*/*.ex"]\n', ...Object.fromEntries(files) });
  const cached = (words) =>
    JSON.parse(box.exfmt(`${words} --reporter json`, { timeout: 300_000 }).stdout).summary.cached;
  expect([cached("check"), cached("check --force 7"), cached("check")]).toEqual([0, 0, count]);
});
