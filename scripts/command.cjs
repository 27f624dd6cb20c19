#!/usr/bin/env node
// The `onca` command of the root package. It is linked before anything is built.
const { existsSync } = require('node:fs');
const { join } = require('node:path');

const built = join(__dirname, '../bundle/onca/bin/onca.js');
require(existsSync(built) ? built : './not-built.cjs');
