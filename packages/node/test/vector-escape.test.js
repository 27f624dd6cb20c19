// Long values are escaped by WebAssembly in the bytes form. The plain way is to escape the string, and then encode it.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createEngine } from '@onca/node';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assemble, TARGET } from '../../../scripts/build-wasm.mjs';
import { vectorEscaper } from '../src/bytes/vector-escape.ts';

const engine = createEngine({ debug: false, minimize: false });
engine.register('page', '{{each values}}{{$value}}{{/each}}');

const escaped = (text) => text.replace(/["&'<>]/g, (special) => `&#${special.charCodeAt(0)};`);
const isRight = (values) =>
  engine.renderFileToBuffer('page', { values }).equals(Buffer.from(values.map(escaped).join('')));

// The special characters, their neighbours, characters with such a byte in UTF-16, and halves of a surrogate pair.
const unit = fc.constantFrom(...`"&'<>!#%(;=?a \0é\u0122\u3c3e林😀`, '\ud83d', '\ude00');
const run = fc.tuple(unit, fc.oneof(fc.nat(3), fc.nat(40), fc.nat(5000))).map(([text, count]) => text.repeat(count));
const text = fc.oneof(
  fc.array(run, { maxLength: 12 }).map((runs) => runs.join('')),
  fc.string({ unit, maxLength: 400, size: 'max' }),
  fc.string({ unit: 'binary', maxLength: 400, size: 'max' }),
);

test('the module loads here, so the tests below reach it', () => {
  expect(vectorEscaper().escape('a<b')).toBe('a&#60;b'.length);
});

test('any strings give what the plain way gives', () => {
  fc.assert(fc.property(fc.array(text, { maxLength: 3 }), isRight), { numRuns: fc.readConfigureGlobal().numRuns * 5 });
});

test.each(['😀', '<', '\ud83d', '\ude00', '林'])('%j at each place around the end of a chunk', (mark) => {
  for (const filler of ['x', '"', '林'])
    for (let length = 4078; length < 4114; length++)
      expect(isRight([filler.repeat(length) + mark + filler.repeat(5000)])).toBe(true);
});

test('what an earlier value has left in the memory does not count', () => {
  for (let length = 48; length < 100; length++) expect(isRight(['<'.repeat(200), 'x'.repeat(length)])).toBe(true);
});

test.each([
  ['is missing', ['--jitless'], ''],
  ['is refused its memory', ['--wasm-max-mem-pages=0'], ''],
  ['is not needed', [], 'WebAssembly.Module = function () { console.log("loaded"); }; count = 1;'],
])('the page is right where WebAssembly %s', (_, flags, setUp) => {
  const program = `let count = 30; ${setUp}
    const engine = require('@onca/node').createEngine({ debug: false, minimize: false });
    engine.register('page', '{{text}}');
    process.stdout.write(engine.renderFileToBuffer('page', { text: "it's 林 <b>".repeat(count) }));`;
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  const page = execFileSync(process.execPath, [...flags, '-e', program], { cwd, encoding: 'utf8', stdio: 'pipe' });
  expect(page).toBe('it&#39;s 林 &#60;b&#62;'.repeat(setUp ? 1 : 30));
});

test('escape-wasm.ts is what `npm run wasm` makes of escape.wat', async () => {
  expect(readFileSync(TARGET, 'utf8')).toBe(await assemble());
});

test('a value that is cut within an emoji ends at the cut, also in optimized code', () => {
  const program = `const engine = require('@onca/node').createEngine({ debug: false, minimize: false });
    engine.register('page', '{{text.slice(0, 40)}}.');
    const text = 'a'.repeat(39) + '👩 and more';
    const pages = Array.from({ length: 10_000 }, () => String(engine.renderFileToBuffer('page', { text })));
    process.stdout.write([...new Set(pages)].join());`;
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  const pages = execFileSync(process.execPath, ['--no-turbofan', '-e', program], { cwd, encoding: 'utf8' });
  expect(pages).toBe(`${'a'.repeat(39)}\ufffd.`);
});
