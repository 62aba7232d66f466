#!/usr/bin/env node
"use strict";
// Runs a bundle from V8's code cache: compiling the bundle would take longer than formatting a file
// does. The build makes a cache for its own Node. Any other Node gets one in the user's cache folder.
const { closeSync, fstatSync, openSync, readFileSync, readSync, statSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const dist = join(__dirname, "../dist");

// V8 accepts a cache from another release of Node, and then runs wrong code. The executable's size
// tells apart two builds of one release, such as the official one and a distribution's.
function nodeIdentity() {
  const { version, platform, arch, execPath } = process;
  return `${version}-${platform}-${arch}-${statSync(execPath, { throwIfNoEntry: false })?.size}`;
}

// A cache file holds the Node's identity, the bundle, and V8's data twice. V8 would crash on damaged
// data, and comparing copies is far quicker than loading anything that computes a digest.
function pack(node, source, script) {
  const data = script.createCachedData();
  return Buffer.concat([Buffer.from(`${node}\n`), source, data, data]);
}

// Touching fresh memory costs more than reading does, so the copies are compared piece by piece.
const piece = Buffer.allocUnsafeSlow(1 << 16);

function holdsAt(descriptor, position, bytes) {
  for (let start = 0; start < bytes.length; start += piece.length) {
    const end = Math.min(start + piece.length, bytes.length);
    const count = readSync(descriptor, piece, 0, end - start, position + start);
    if (piece.compare(bytes, start, end, 0, count) !== 0) return false;
  }
  return true;
}

// V8's data from a cache file, or `undefined` if there is anything wrong with that file.
function unpack(node, source, path) {
  let descriptor;
  try {
    descriptor = openSync(path, "r");
    const title = Buffer.from(`${node}\n`);
    const start = title.length + source.length;
    const size = (fstatSync(descriptor).size - start) / 2;
    if (size <= 0 || !Number.isInteger(size) || !holdsAt(descriptor, 0, title)) return undefined;
    // V8 makes one more copy of data that does not start at an aligned address.
    const data = Buffer.allocUnsafeSlow(size);
    const isValid =
      holdsAt(descriptor, title.length, source) &&
      readSync(descriptor, data, 0, size, start) === size &&
      holdsAt(descriptor, start + size, data);
    return isValid ? data : undefined;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

// V8 compiles a function when it first runs, and a cache holds only what is compiled.
function compileWhole(code, filename) {
  const { setFlagsFromString } = require("node:v8");
  setFlagsFromString("--no-lazy");
  try {
    return new Script(code, { filename });
  } finally {
    setFlagsFromString("--lazy");
  }
}

function compile(name, node, source, mayStore) {
  const filename = join(dist, `${name}.js`);
  // The bundle is ASCII, and this is the quickest way to decode that.
  const code = source.toString("latin1");
  let cachedData = unpack(node, source, join(dist, `${name}.cache`));
  if (cachedData) return new Script(code, { filename, cachedData });

  // The time tells installations apart. It also keeps a repository from supplying a cache, which is
  // code, where the cache folder has been put inside a checkout.
  const entry = `${name}-${node}-${statSync(filename).ctimeMs}.code`;
  const { trustedPath, writeCached } = require("../dist/cache-folder.js");
  const path = trustedPath(entry);
  cachedData = path && unpack(node, source, path);
  let script;
  if (!cachedData && mayStore) {
    writeCached(entry, () => pack(node, source, (script = compileWhole(code, filename))));
  }
  return script ?? new Script(code, { filename, cachedData });
}

/** Gives the bundle's exports, and `codeCache()`, which is a cache file of all that has run so far. */
function load(name, mayStore = false) {
  const node = nodeIdentity();
  const source = readFileSync(join(dist, `${name}.js`));
  const script = compile(name, node, source, mayStore);
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, (id) => require(id[0] === "." ? join(dist, id) : id), dist);
  return { ...bundle.exports, codeCache: () => pack(node, source, script) };
}

async function run(command) {
  const formats = command === "format" || command === "check";
  await load(formats ? "formatting" : "cli", !process.argv.includes("--no-cache")).main();
  // Node would still take its heap apart. These have written all, and run no code of the user's.
  if (formats || command === "search") process.exit();
}

// Worker threads, the build and a bundle that needs the other one load this file too.
module.exports = { load };
if (require.main === module) run(process.argv[2]);
