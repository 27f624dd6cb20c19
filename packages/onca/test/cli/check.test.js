import { expect, test } from 'vitest';
import { folder } from '@onca/test-support/files.js';
import { onca } from '@onca/test-support/processes.js';

const base = {
  'base.art': "{{block 'content'}}{{/block}}{{include './foot'}}",
  'foot.art': "{{block 'foot'}}{{/block}}",
  'filters.mjs': 'export const money = () => {};',
};

function check(files, ...flags) {
  const { status, stdout } = onca(folder({ ...base, ...files }), ['check', '.', '--format', 'json', ...flags]);
  const report = JSON.parse(stdout);
  return {
    status,
    ...report,
    found: report.findings.map(
      ({ filename, line, column, severity, code }) => `${filename}:${line}:${column} ${severity} ${code}`,
    ),
  };
}

test('a layout after a conditional return is not certain, and a member filter must exist', () => {
  const files = {
    'a.art': "{{if partial}}<p>row</p><% return %>{{/if}}{{extend './base'}}{{block 'own'}}{{/block}}",
    'b.art': '{{1 | text.upp}}\n{{1 | text.up}}{{1 | text[name]}}{{1 | default}}\n{{1 | text}}',
    'more.mjs': 'export default { text: { up() {} }, default() {} };',
  };
  const { found, findings } = check(files, '--imports', 'more.mjs');
  expect(found).toEqual(['b.art:1:1 error unknown-filter', 'b.art:3:1 error unknown-filter']);
  expect(findings[0].message).toBe("unknown filter 'text.upp'. Did you mean 'text.up'?");
});

test('knows components, stacks, super and fragments', () => {
  const files = {
    'box.art': "{{block 'footer'}}{{/block}}{{push 'lost'}}{{/push}}",
    'foot.art': "{{stack 'head'}}",
    'a.art':
      "{{component './box'}}\n{{slot 'foter'}}{{/slot}}{{slot 'footer'}}x{{/slot}}{{/component}}\n{{component './box'}}x{{/component}}",
    'b.art':
      "{{extend './base'}}{{push 'head'}}{{/push}}\n{{push 'haed'}}{{/push}}{{block 'content'}}{{super}}\n{{include './box'}}{{/block}}",
    'c.art': "{{block 'a'}}{{super}}{{/block}}\n{{include './base#contnet'}}{{include './base#content'}}",
  };
  const { found, findings } = check(files);
  expect(found).toEqual([
    'a.art:2:1 warning unknown-slot',
    'a.art:3:1 warning unknown-slot',
    'b.art:2:1 warning unprinted-push',
    'b.art:3:1 warning unprinted-push',
    'c.art:1:14 warning empty-super',
    'c.art:2:1 error unknown-block',
  ]);
  expect(findings.map(({ message }) => /Did you mean '(\w+)'/.exec(message)?.[1]).join()).toBe(
    'footer,,head,,,content',
  );
});

test('reports each kind of error, in every file', () => {
  const files = {
    'a.art': '\n{{if a}}',
    'b.art': "{{include './gone'}}\n{{1 | mony}}",
    'c.art': "{{extend './d'}}",
    'd.art': "{{extend 'c'}}",
    'e.art': Buffer.from([0x61, 0xe9]),
  };
  expect(check(files, '--imports', 'filters.mjs')).toMatchObject({
    status: 1,
    found: [
      'a.art:2:1 error unclosed-block',
      'b.art:1:1 error not-found',
      'b.art:2:1 error unknown-filter',
      'c.art:1:1 error layout-cycle',
      'd.art:1:1 error layout-cycle',
      'e.art:1:2 error encoding',
    ],
  });
});

test('warnings do not fail the run', () => {
  const page =
    "{{extend './base'}}\n{{block 'contnet'}}{{each l}}{{set n = n + 1}}{{/each}}{{/block}}\n  lost {{#a}}\n";
  const { status, stdout } = onca(folder({ ...base, 'page.art': page }), ['check', '.']);
  expect(status).toBe(0);
  expect(stdout).toMatchInlineSnapshot(`
    "page.art:2:1 warning: no layout above this template declares the block 'contnet'. Did you mean 'content'? [unknown-block]
        1| {{extend './base'}}
     >> 2| {{block 'contnet'}}{{each l}}{{set n = n + 1}}{{/each}}{{/block}}
         | ^
        3|   lost {{#a}}

    page.art:2:30 warning: this makes a new 'n' for each item, which starts as undefined. To change the outer one, write <% n = … %> [set-in-each]
        1| {{extend './base'}}
     >> 2| {{block 'contnet'}}{{each l}}{{set n = n + 1}}{{/each}}{{/block}}
         |                              ^
        3|   lost {{#a}}

    page.art:3:3 warning: this output is outside every block of a template that extends a layout, so it is never shown [dropped-output]
        1| {{extend './base'}}
        2| {{block 'contnet'}}{{each l}}{{set n = n + 1}}{{/each}}{{/block}}
     >> 3|   lost {{#a}}
         |   ^

    page.art:3:8 warning: this is art-template 3 syntax: write {{@a}} [outdated-syntax]
        1| {{extend './base'}}
        2| {{block 'contnet'}}{{each l}}{{set n = n + 1}}{{/each}}{{/block}}
     >> 3|   lost {{#a}}
         |        ^

    Checked 3 templates: 0 errors, 4 warnings.
    "
  `);
});

test('correct templates get no finding, and none is run', () => {
  const files = {
    'through-include.art':
      "{{extend 'middle'}}{{block 'foot'}}{{block 'own'}}x{{/block}}{{/block}}{{block 'side'}}{{/block}}",
    'middle.art': "{{extend './base'}}{{block 'content'}}{{block 'side'}}{{/block}}{{/block}}",
    'computed.art': "{{extend layout}}{{block 'any'}}{{include name}}{{/block}}",
    'open.art': '{{include name}}',
    'under-open.art': "{{extend './open'}}{{block 'any'}}{{/block}}",
    'tree.art': "{{if kids}}{{include './tree' kids}}{{/if}}<% $imports.process.exit(9) %>",
    'sometimes.art': "{{if deep}}{{extend './sometimes' {} }}{{/if}}text",
    'filters.art': "{{a | anything}}{{each l | take 3 v}}{{/each}}{{if a | text.has 'x'}}{{/if}}{{await a}}",
    'node_modules/x/a.art': '{{if',
    '.hidden/a.art': '{{if a}}',
  };
  expect(check(files)).toMatchObject({ status: 0, found: [], summary: { templates: 10 } });
});

test('--ext, --variables, and built-in and global filters', () => {
  const files = { 'a.html': "{{user.name | json | encodeURI}}{{include 'b'}}", 'b.html': '' };
  expect(check(files, '--ext', 'html', '--variables', '--imports', './filters.mjs')).toMatchObject({
    found: [],
    variables: { 'a.html': ['user'], 'b.html': [] },
  });
});

test('colour is for a terminal, or on request', () => {
  const root = folder({ 'a.art': '{{if a}}' });
  expect(onca(root, ['check', 'a.art']).stdout).not.toContain('\u001b');
  expect(onca(root, ['check', 'a.art'], { env: { FORCE_COLOR: '1' } }).stdout).toContain('\u001b[31merror');
});

test('--max-warnings fails the run, and the option warnings and a comment are obeyed', () => {
  const files = { 'a.art': '{{{a}}}\n{{/* onca-ignore foreign-syntax */}}{{{b}}}\n{{/set}}' };
  const run = (limit, more) => onca(folder({ ...files, ...more }), ['check', '.', '--max-warnings', limit]);
  expect(run('2').status).toBe(0);
  expect(run('1')).toMatchObject({ status: 1, stdout: expect.stringContaining('more than the 1 warning that') });
  expect(run('1', { 'onca.config.cjs': "exports.warnings = { 'unknown-closer': false }" }).status).toBe(0);
  expect(run('0', { 'onca.config.cjs': 'exports.warnings = false' }).status).toBe(0);
  expect(run('few')).toMatchObject({ status: 2, stderr: expect.stringContaining('a whole number') });
});

test('--contexts sorts the tags by what switching does to them', () => {
  const lines = [
    '<script>currentPage = {{page}}</script>',
    '<img data-{{name}}>',
    '<a href="{{url}}">',
    '<a href="/?q={{q}}">',
    '<p style="color: {{color}}">',
    `<a onclick="go('{{id}}')">`,
    '<script>a = {{a | json}}</script>',
    '<script>n = {{list.length}}</script>',
    '<img alt={{name}}>',
    // These are safe as they are.
    '<script>a = {{@a | json}}</script><a onclick="go({{a | json}})" title="{{a}}">{{a}}<!-- {{a}}{{a}} -->',
    '<a href="/a/{{id}}?q={{q | encodeURIComponent}}">',
  ];
  const files = { 'a.art': lines.join('\n') };
  const outcomes = ({ findings, nothingToDo }) =>
    [...findings, ...nothingToDo].map(({ line, severity, outcome }) => `${line} ${outcome ?? severity}`);
  const sorted = [
    '2 will-not-compile',
    '1 may-change',
    ...[3, 4, 5, 6, 7, 8, 9].map((line) => `${line} nothing-to-do`),
  ];
  expect(check(files).found).toEqual([]);
  expect(outcomes(check(files, '--contexts'))).toEqual(sorted);
  expect(
    outcomes(check({ ...files, 'onca.config.cjs': 'exports.escape = exports.warnings = false' }, '--contexts')),
  ).toEqual(sorted);
  const switched = check({ ...files, 'onca.config.cjs': "exports.escape = 'context'" }, '--contexts');
  expect(outcomes(switched)).toEqual(['2 error', '1 may-change']);

  const { status, stdout } = onca(folder(files), ['check', '.', '--contexts']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^a.art:2:11 warning: will not compile: [^]*^a.art:1:23 warning: output may change: /m);
  expect(stdout).toMatch(/^Nothing to do for 7 tags.*\nChecked 1 template: 0 errors, 2 warnings/m);
});

test.each([
  ["<script>on = {{a ? 'true' : 'false'}}</script>", '{{a ? true : false}}'],
  ["<script>ids = [{{ids.join(',')}}]</script>", 'Print the array itself'],
  ['<script>data = {{JSON.stringify(data)}}</script>', 'Print the value itself'],
  ['<script>total = {{price.toFixed(2)}}</script>', 'Number('],
  ['<a onclick="{{handler}}">', 'Write the call in the template'],
  ['<a href="/list?{{query}}">', 'URLSearchParams'],
  ['<a href="/list?page={{n}}{{extra}}">', 'further parameters'],
  ['<a href="/list?{{prefix}}page={{n}}">', 'further parameters'],
  ['<script>el.innerHTML = "{{name}}"</script>', 'textContent'],
  ['<script>const html = "{{name}}";\n$(el).html(html)</script>', 'textContent'],
  ['<style>{{include sheet}}</style>', 'no escaping tag'],
  ['<a href="?next={{url | urlencode}}">', 'encoded again'],
  ['{{set e = encodeURIComponent(url)}}<a href="?next={{e}}">', 'encoded again'],
  ['<a href="/#/{{route}}">', 'a tag for each part'],
  ['<style>{{css}}</style>', 'raw tag'],
  ['<script>page = {{page}}</script>', 'also "2" from a query'],
])('--contexts says what switching changes: %s', (source, advice) => {
  const { findings } = check({ 'a.art': source }, '--contexts');
  expect(findings.filter(({ message }) => message.includes(advice))).toMatchObject([{ code: 'unsafe-context' }]);
});

test('--contexts has no such advice where the meaning stays', () => {
  const source = `<script>n = {{a ? 1 : 2}}; el.textContent = "{{a}}"; el.innerHTML = "<b>{{a}}</b>"</script><a href="?q={{q}}&{{k}}=1">`;
  const { findings } = check({ 'a.art': source }, '--contexts');
  expect(findings.filter(({ message }) => /nder escape: 'context'/.test(message))).toEqual([]);
});

test('under contexts, an include in a script is an error if its template has an escaping tag', () => {
  const files = { 'onca.config.cjs': "exports.escape = 'context'", 'a.art': "<script>{{include './b'}}</script>" };
  expect(check({ ...files, 'b.art': 'go({{@id}})' }).found).toEqual([]);
  expect(check({ ...files, 'b.art': 'go({{id}})' }).found).toEqual(['a.art:1:9 error unsafe-context']);
});
