// Assembles the WebAssembly of @onca/node with wabt, and writes it as a TypeScript file beside its text.
// That file is committed, so that a build needs no assembler. A test checks that it is up to date.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import loadWabt from 'wabt';

const FOLDER = new URL('../packages/node/src/bytes/', import.meta.url);
export const TARGET = new URL('escape-wasm.ts', FOLDER);

export async function assemble() {
  const wabt = await loadWabt();
  const module = wabt.parseWat('escape.wat', readFileSync(new URL('escape.wat', FOLDER), 'utf8'));
  module.validate();
  const base64 = Buffer.from(module.toBinary({}).buffer).toString('base64');
  return `// Made from escape.wat by \`npm run wasm\`. Edit that file, and not this one.\nexport const ESCAPE_WASM =\n  '${base64}';\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(TARGET, await assemble());
