// What the code does is tested through the engine. These show what it looks like, and what it leaves out.
import { generate, generateModule } from '@onca/compiler';
import { expect, test } from 'vitest';
import { analysisOf, errorAt } from './phases.js';

function compile(source, output = 'string', options = {}) {
  return generate(analysisOf(source, options), { output, hooked: false });
}

test('a loop is a plain loop, and text is folded into branches', () => {
  expect(compile("{{each rows row}}<p class='{{row.odd ? 'a' : 'b'}}'>{{row.name}}</p>{{/each}}"))
    .toMatchInlineSnapshot(`
      "'use strict';
      const $$imports = $$host.imports;
      const $$entriesOf = $$runtime.entriesOf;
      const $$escape = $$runtime.escape;
      return (function $$render($data, $$blocks, $$run, $$before) {
        let $$at = 0;
        $$before ??= '';
        var $$out = '';
        try {
          $$at = 0; var rows = $data.rows;
          $$at = 0; {
            const $$list1 = rows, $$entries1 = $$entriesOf($$list1), $$length1 = ($$entries1 ?? $$list1).length;
            for (let $$index1 = 0; $$index1 < $$length1; $$index1++) {
              $$at = 0; if ($$entries1 !== null && !$$entries1.has($$index1)) continue;
              let row = $$entries1 === null ? $$list1[$$index1] : $$entries1.value($$index1);
              let $index = $$entries1 === null ? $$index1 : $$entries1.keys[$$index1];
              $$at = 27; if (row.odd) {
                $$out += "<p class='a'>";
              } else {
                $$out += "<p class='b'>";
              }
              $$at = 52; $$out = $$out + $$escape(row.name) + "</p>";
            }
          }
          return $$before + $$out;
        } catch ($$error) {
          throw $$host.fail($$error, $$at, $data);
        }
      });"
    `);
});

test('a template pays only for the helpers that it uses', () => {
  const helpers = (source, output) => compile(source, output).match(/(?<=\$\$runtime\.)\w+/g);
  expect(helpers('text')).toBeNull();
  expect(helpers("{{a}}{{include 'b'}}")).toEqual(['escape', 'deeper']);
  expect(helpers("{{block 'a'}}{{/block}}")).toEqual(['enterBlock', 'closeBlock', 'failBlock', 'Frame']);
  expect(helpers("{{extend 'b'}}")).toEqual(['extend', 'showLayout', 'Frame']);
  expect(helpers("<% try {} finally {} %>{{include 'b'}}")).toEqual(['fromText', 'TextFrame']);
  expect(helpers('text{{a}}', 'bytes')).toBeNull();
  expect(helpers(`${'long text '.repeat(20)}{{a}}`, 'bytes')).toEqual(['encode']);
});

test.each(['{{this}}', '<% a: for (;;) {} %>', '<% var f; function f() {} %>'])(
  'a loop around %s keeps its callback',
  (body) => {
    expect(compile(`{{each list}}${body}{{/each}}`)).toContain('$each(list, function');
  },
);

test('folding does not multiply the text', () => {
  const source = `${'x'.repeat(400)}${'{{if a}}'.repeat(50)}${'{{else}}y{{/if}}z'.repeat(50)}`;
  expect(compile(source).match(/x{400}/g).length).toBeLessThan(8);
});

test('generateModule takes the options of its first release', () => {
  const analysis = analysisOf("{{/* @param {import('./a').A} a */}}{{a}}");
  const { code, declaration } = generateModule(analysis, {
    format: 'esm',
    filename: 'a.art',
    source: '',
    extname: '.art',
    maxDepth: 9,
    async: false,
    hooked: false,
    runtime: '@onca/runtime',
    imports: undefined,
    links: new Map(),
    index: undefined,
    sourcePath: 'a.art',
  });
  expect(code).toContain('defineModule');
  expect(declaration).toContain('a: import("./a").A');
});

test.each([
  ['{{each rows as {name} }}{{name}}{{/each}}', 1],
  ["{{defer './slow'}}Loading…{{catch}}Not now{{/defer}}", 1],
  ["{{component './list'}}{{slot 'row' as {name} }}{{name}}{{/slot}}{{/component}}", 2],
])('the async form of %s has %i generator functions, since each is costly to call', (source, count) => {
  expect(compile(source, 'async').match(/function\*/g)).toHaveLength(count);
});

test.each([
  ['ab{{@title}}', {}, '$$at = 2; var title = $data.title;'],
  ['{{@money(1)}}', {}, 'var money = $$imports.money;'],
  ['{{@user}}', { shared: ['user'] }, 'if (user === void 0) user = $$run.shared?.user;'],
  ['{{@Math.PI}}', {}, '(Math ?? $$globals.Math).PI'],
  ['{{@a | money}}', {}, '$$imports.money(a)'],
  ['{{@a | other}}', {}, '$$requireFilter($$imports, "other").other(a)'],
  ["{{include './row'}}", {}, 'const $$link1 = $$host.link("./row");'],
  ['<a href="?q={{a}}">', { escape: 'context' }, '$$escape($$inQuery(a))'],
  ['<script>{{a}}</script>', { escape: 'context' }, '$$raw($$withOwnProto($$inScript(a)))'],
])('%s with the options %j has the code %s', (source, options, code) => {
  expect(compile(source, 'string', options)).toContain(code);
});

test('a template that awaits has only the async forms', () => {
  expect(compile('a{{await b}}', 'async')).toContain('yield');
  expect(() => compile('a{{await b}}')).toThrow(errorAt(1, 'needs-async', 'this template uses await'));
});
