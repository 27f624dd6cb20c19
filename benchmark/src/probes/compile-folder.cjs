const { readdirSync } = require('node:fs');
const { createEngine } = require('onca');

const root = process.argv[2];
const engine = createEngine({ root, minimize: false });
for (const filename of readdirSync(root)) engine.compile({ filename });
