import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { bytesOf, readBytes, readSource } from "../../src/files/read";

function saved(bytes) {
  const folder = fs.mkdtempSync(join(tmpdir(), "exfmt-read-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  fs.writeFileSync(join(folder, "a.ex"), bytes);
  return join(folder, "a.ex");
}

const TEXT = 'x = "é\ufeff\u{1f600}\ufffd"\r\n';

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff\ufeff${TEXT}`)],
  ["UTF-16LE", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
])("a file in %s gives back its bytes", (encoding, bytes) => {
  const source = readSource({ path: saved(bytes) });
  expect([source.encoding, source.size, bytesOf(source)]).toEqual([encoding, bytes.length, bytes]);
});

test.each([0, 2 ** 18 - 1, 2 ** 18, 2 ** 18 + 1, 2 ** 20 + 3])(
  "%i bytes are read whole, and a later read does not change them",
  (size) => {
    const text = "0123456".repeat(size / 7 + 1).slice(0, size);
    const [first, second] = [saved(text), saved("other")];
    const [bytes, source] = [readBytes(first), readSource({ path: first })];
    expect(readSource({ path: second }).text).toBe("other");
    expect([bytes.toString() === text, source.text === text]).toEqual([true, true]);
  },
);
