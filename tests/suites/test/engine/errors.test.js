import { createEngine, TemplateError } from '@onca/node';
import { expect, test, vi } from 'vitest';
import { outcomeOf, thrownBy } from '@onca/test-support/errors.js';
import { memory } from '@onca/test-support/files.js';

const files = {
  'page.art': "<main>\n  {{include './list'}}\n</main>\n",
  'list.art': '<ul>\n{{each [1]}}\n\t<li>名字 {{user.name}}</li>\n{{/each}}\n</ul>\n<p>end</p>\n',
  'ping.art': "{{include './pong'}}",
  'pong.art': "\n{{extend './ping'}}",
};
const engine = createEngine({ ...memory(files), imports: { money() {} } });
const messageOf = (source) => thrownBy(() => engine.render(source)).message;

test("a runtime error is the included file's, with the chain under it", () => {
  const error = thrownBy(() => engine.renderFile('page'));
  expect(error).toBeInstanceOf(TemplateError);
  expect(error).toMatchObject({
    name: 'TemplateError',
    code: 'runtime',
    filename: '/views/list.art',
    line: 3,
    column: 9,
    cause: expect.any(TypeError),
  });
  expect(error.stack).toContain(error.message);
  expect(error.message).toMatchInlineSnapshot(`
    "/views/list.art:3:9
        1| <ul>
        2| {{each [1]}}
     >> 3| 	<li>名字 {{user.name}}</li>
         | 	         ^
        4| {{/each}}
        5| </ul>

    RuntimeError: Cannot read properties of undefined (reading 'name')
        from /views/page.art:2:3"
  `);
});

test('an unclosed block', () =>
  expect(messageOf('<p>\n  {{if user}}\n</p>')).toMatchInlineSnapshot(`
  "anonymous:2:3
      1| <p>
   >> 2|   {{if user}}
       |   ^
      3| </p>

  CompileError: {{if user}} is not closed: it needs {{/if}}"
`));
test('a mismatched block', () =>
  expect(messageOf('{{each l}}\n  {{if a}}\n{{/each}}')).toMatchInlineSnapshot(`
  "anonymous:3:1
      1| {{each l}}
      2|   {{if a}}
   >> 3| {{/each}}
       | ^

  CompileError: {{/each}} does not close {{if a}}, which needs {{/if}}"
`));
test('a misspelt filter', () =>
  expect(messageOf('{{1 | mony}}')).toMatchInlineSnapshot(`
  "anonymous:1:1
   >> 1| {{1 | mony}}
       | ^

  RuntimeError: unknown filter 'mony'. Did you mean 'money'?"
`));
test('a missing file', () =>
  expect(messageOf("{{include 'mail.en'}}")).toMatchInlineSnapshot(`
  "anonymous:1:1
   >> 1| {{include 'mail.en'}}
       | ^

  RuntimeError: template not found: 'mail.en'. Tried:
    /views/mail.en
    /views/mail.en.art"
`));
test('a cycle', () =>
  expect(messageOf("{{include 'ping'}}")).toMatchInlineSnapshot(`
  "/views/pong.art:2:1
      1|
   >> 2| {{extend './ping'}}
       | ^

  RuntimeError: includes and layouts nest deeper than maxDepth (256)
  The cycle: /views/pong.art -> /views/ping.art -> /views/pong.art
      from /views/ping.art:1:1
      from /views/pong.art:2:1
      from anonymous:1:1"
`));

test('a long line is cut around the place', () => {
  const message = messageOf(`${'x'.repeat(5000)}{{a.b}}${'y'.repeat(5000)}`);
  const [, code, caret] = message.split('\n');
  expect(message.length).toBeLessThan(400);
  expect(code.indexOf('{{')).toBe(caret.indexOf('^'));
});

test('a failing template runs once, in production too', () => {
  const count = vi.fn();
  expect(() => createEngine({ debug: false }).render('<p>{{count()}}{{a.b}}</p>', { count })).toThrow('anonymous:1:15');
  expect(count).toHaveBeenCalledTimes(1);
});

test.each([
  [() => engine.render(), 'the template must be a string'],
  [() => engine.render(Buffer.from('a')), 'the template must be a string'],
  [() => engine.compile({}), 'a source, or a filename'],
  [() => engine.renderFile(5), 'file name must be a string'],
  [() => engine.render('a', {}, 'debug'), 'options must be an object'],
  [() => engine.register('a', {}), 'the source must be a string'],
  [() => createEngine(null), 'options must be an object'],
])('a wrong argument: %s', (call, says) => {
  expect(thrownBy(call)).toMatchObject({ code: 'invalid-argument', message: expect.stringContaining(says) });
});

test.each(
  Object.entries({
    escape: 'false',
    root: 5,
    rules: 'x',
    maxDepth: -1,
    encoding: 'klingon',
    loader: 'fs',
    caches: {},
    ignore: 'a',
    extname: 1,
    imports: 'x',
    htmlMinifierOptions: 1,
  }),
)('a wrong option: %s', (name, value) => {
  const expected = { code: 'invalid-option', message: expect.stringContaining(`the option ${name} must be`) };
  expect(thrownBy(() => createEngine({ [name]: value }))).toMatchObject(expected);
  expect(thrownBy(() => engine.render('a', {}, { [name]: value }))).toMatchObject(expected);
  const edited = createEngine();
  edited.render('a');
  edited.defaults[name] = value;
  expect(thrownBy(() => edited.render('a'))).toMatchObject(expected);
});

test.each([
  () => 'text',
  () => {
    throw new Error('no');
  },
])('a faulty rule is named, at its tag', (use) => {
  const error = thrownBy(() => createEngine({ rules: [{ test: /@@/, use }] }).render('\n @@'));
  expect(error).toMatchObject({ code: 'invalid-rule', line: 2, column: 2, message: expect.stringContaining('/@@/') });
});

test.each([
  ['render', '{{a.b}}'],
  ['render', '{{if a}}'],
  ['renderAsync', '{{await a.b}}'],
  ['renderFile', 'page'],
  ['renderFileAsync', 'nowhere'],
  ['renderFileToBuffer', 'page'],
])('with bail off, %s(%j) calls onerror once and gives the stand-in', async (method, template) => {
  const onerror = vi.fn();
  expect(String(await engine[method](template, {}, { bail: false, onerror }))).toBe('{Template Error}');
  expect(onerror).toHaveBeenCalledExactlyOnceWith(expect.any(TemplateError), expect.objectContaining({ bail: false }));
});

test('with bail off, a failed compile gives a function, and the default onerror logs', () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(engine.compile('{{if a}}', { bail: false })()).toBe('{Template Error}');
  expect(log).toHaveBeenCalledWith('TemplateError', expect.stringContaining('{{/if}}'));
});

test.each(['<%= /(?i:a)/.test("A") %>', '<%= /(?<a>x)|(?<a>A)/.test("A") %>', '<% { using a = null %>true<% } %>'])(
  'newer syntax either runs on this Node, or is refused at its tag: %s',
  async (tag) => {
    const outcome = await outcomeOf(() => createEngine().render(`a\n<% /a/ %>\n${tag}`));
    expect([
      { output: 'a\n\ntrue' },
      { error: expect.objectContaining({ code: 'syntax', line: 3, column: 1 }) },
    ]).toContainEqual(outcome);
  },
);
