#!/usr/bin/env node
// Runs the bundle of the same name in bundles/, with the code that V8 compiled for it during the build. Another version
// of Node rejects that code, and compiles as usual.
const { readFileSync, writeFileSync } = require('node:fs');
const { basename, join } = require('node:path');
const { Script } = require('node:vm');

const filename = join(__dirname, 'bundles', basename(__filename));
const cacheFile = `${filename}.cache`;
const isBuilding = process.env.LINCHPIN_BUILDING_CACHE === __dirname;

function cachedData() {
  try {
    return readFileSync(cacheFile);
  } catch {
    return undefined;
  }
}

const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData: cachedData() });
// At the exit the cache also holds the functions that were compiled on the way.
if (isBuilding) process.once('exit', () => writeFileSync(cacheFile, script.createCachedData()));
script.runInThisContext()(require, __dirname, (name) => import(name));
