// Draws docs/highlighting.svg from the grammar.
import { readFileSync, writeFileSync } from 'node:fs';
import { draw } from './highlighter.mjs';

const source = readFileSync(new URL('../test/fixtures/page.art', import.meta.url), 'utf8');
writeFileSync(new URL('../../../docs/highlighting.svg', import.meta.url), draw(source));
