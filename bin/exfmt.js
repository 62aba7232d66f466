#!/usr/bin/env node
"use strict";
// Runs a bundle from V8's code cache, which the build makes: compiling the bundle would take
// longer than formatting a file does. Under another Node, V8 ignores the cache and compiles.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const dist = join(__dirname, "../dist");

function readCodeCache(name) {
  try {
    return readFileSync(join(dist, `${name}.cache`));
  } catch {
    return undefined;
  }
}

function load(name) {
  const filename = join(dist, `${name}.js`);
  // The bundle is ASCII, and this is the quickest way to decode that.
  const script = new Script(readFileSync(filename, "latin1"), {
    filename,
    cachedData: readCodeCache(name),
  });
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, (id) => require(id[0] === "." ? join(dist, id) : id), dist);
  return { ...bundle.exports, script };
}

async function run(command) {
  const formats = command === "format" || command === "check";
  await load(formats ? "formatting" : "cli").main();
  // Node would still take its heap apart. These have written all, and run no code of the user's.
  if (formats || command === "search") process.exit();
}

// Worker threads and the build load this file too.
if (require.main === module) run(process.argv[2]);
else module.exports = { load };
