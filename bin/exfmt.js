#!/usr/bin/env node
"use strict";
// Runs the bundle from V8's code cache, which the build makes: compiling the bundle would take
// longer than formatting a file does. Under another Node, V8 ignores the cache and compiles.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const dist = join(__dirname, "../dist");

function readCodeCache() {
  try {
    return readFileSync(join(dist, "cli.cache"));
  } catch {
    return undefined;
  }
}

const filename = join(dist, "cli.js");
// The bundle is ASCII, and this is the quickest way to decode that.
const script = new Script(readFileSync(filename, "latin1"), {
  filename,
  cachedData: readCodeCache(),
});
const bundle = { exports: {} };
script.runInThisContext()(
  bundle,
  (name) => require(name[0] === "." ? join(dist, name) : name),
  dist,
);

// Worker threads and the build load this file too.
if (require.main === module) bundle.exports.main();
else module.exports = { ...bundle.exports, script };
