import * as exfmt from "exfmt";
import { Atom, Bytes, equal, is, isNode, node, normalize, parse, postwalk, print } from "exfmt";
import { prewalk, unwrap } from "exfmt";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { unescapeText } from "../../src/quoted/spelling/escapes";
import { program, seededRandom } from "../properties/programs.mjs";
import { checkRanges } from "../support/range-faults.mjs";

const COUNT = 600;

const programs = Array.from({ length: COUNT }, (_, seed) => program(seededRandom(seed))).filter(
  (source) => {
    try {
      return parse(source);
    } catch {
      return false;
    }
  },
);

/** The tree as `Code.string_to_quoted!/1` gives it, less all metadata. */
function bare(tree) {
  const values = (parts) =>
    parts.map((part) => (typeof part === "string" ? unescapeText(part) : part));
  const resolved = prewalk(tree, (item) => {
    if (!isNode(item) || !item.meta.delimiter) return;
    if (is(item, "interpolatedString")) return node("<<>>", {}, values(item.args));
    if (is(item, "interpolatedCharlist")) return node(item.form, {}, [values(item.args[0])]);
    if (!is(item, "interpolatedAtom")) return;
    return node(item.form, {}, [node("<<>>", {}, values(item.args[0].args)), item.args[1]]);
  });
  const unwrapped = prewalk(resolved, (item) =>
    isNode(item) && item.form === "__block__" && item.kind !== "block" ? unwrap(item) : item,
  );
  return postwalk(unwrapped, (item) => (isNode(item) ? node(item.form, {}, item.args) : item));
}

function readsBack(tree, options = {}) {
  try {
    return equal(parse(print(tree, options)).quoted, normalize(tree));
  } catch {
    return false;
  }
}

const failing = (holds) =>
  programs.filter((source) => !holds(source)).sort((a, b) => a.length - b.length);

describe("generated programs", () => {
  it("are many", () => {
    expect(programs.length).toBeGreaterThan(COUNT / 3);
  });

  it("read back as the same tree when printed bare", () => {
    expect(failing((source) => readsBack(bare(parse(source).quoted)))).toEqual([]);
  });

  it("are left as the very same objects by a second normalizing", () => {
    const isIdempotent = (source) => {
      const once = normalize(bare(parse(source).quoted));
      return normalize(once) === once;
    };
    expect(failing(isIdempotent)).toEqual([]);
  });

  it("keep every comment when all their nodes are new", () => {
    const keepsComments = (source) => {
      const { quoted, comments } = parse(source);
      const text = print(bare(quoted), { comments });
      return parse(text).comments.length === comments.length;
    };
    expect(failing(keepsComments)).toEqual([]);
  });

  it("read back, comments included, when some nodes lose their metadata", () => {
    const holds = (source) => {
      const random = seededRandom(source.length);
      const { quoted, comments } = parse(source);
      const mixed = postwalk(quoted, (item) =>
        isNode(item) && !item.meta.delimiter && random() < 0.3
          ? node(item.form, {}, item.args)
          : item,
      );
      if (!readsBack(mixed, { comments })) return false;
      return parse(print(mixed, { comments })).comments.length === comments.length;
    };
    expect(failing(holds)).toEqual([]);
  });

  it("have ranges that parse back and nest", () => {
    expect(programs.flatMap((source) => checkRanges(exfmt, source).faults)).toEqual([]);
  });
});

describe("any value", () => {
  const options = { seed: 7, numRuns: 400 };
  const awkward = fc.constantFrom(..."\\\"'#{}\n\r\0 a:é😀\u0085\u202e\ufeff");
  const text = fc.oneof(fc.string({ unit: awkward }), fc.string({ unit: "binary" }));
  const reread = (tree) => parse(print(tree)).quoted;

  it("survives as a string, an atom, a key and an interpolation's text", () => {
    fc.assert(
      fc.property(text, (value) => {
        const key = [new exfmt.Pair(new Atom(value), 1)];
        const parts = exfmt.build.interpolation([value, 1, value, value]);
        expect(unwrap(reread(value))).toBe(value);
        expect(unwrap(reread(new Atom(value)))).toEqual(new Atom(value));
        expect(exfmt.keywordify(reread(key))[0][0]).toBe(value);
        expect(equal(reread(parts), exfmt.build.interpolation([value, 1, value + value]))).toBe(
          true,
        );
      }),
      options,
    );
  });

  it("survives as a number", () => {
    const float = fc
      .double({ noNaN: true, noDefaultInfinity: true })
      .map((x) => new exfmt.Float(x));
    fc.assert(
      fc.property(fc.oneof(float, fc.bigInt(), fc.integer()), (value) =>
        equal(reread(value), value),
      ),
      options,
    );
  });

  it("survives as bytes", () => {
    fc.assert(
      fc.property(fc.array(fc.nat(255)), (rest) => {
        const value = new Bytes([255, ...rest]);
        return equal(reread(value), value);
      }),
      options,
    );
  });
});
