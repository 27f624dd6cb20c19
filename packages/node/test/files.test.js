import fs, { symlinkSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { createEngine } from '@onca/node';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { thrownBy } from '@onca/test-support/errors.js';
import { folder } from '@onca/test-support/files.js';

const render = (content, options) =>
  createEngine({ root: folder({ '我的 page.art': content }), ...options }).renderFile('我的 page', { a: 1 });
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('files as people save them', () => {
  test.each([
    ['a UTF-8 mark', '\ufeff林\r\n{{a}}', undefined, '林\r\n1'],
    ['UTF-16LE', utf16('\ufeff林{{a}}'), undefined, '林1'],
    ['UTF-16BE', utf16('\ufeff林{{a}}').swap16(), undefined, '林1'],
    ['UTF-16 without a mark', utf16('林{{a}}'), 'utf16le', '林1'],
    ['GBK', Buffer.from([0xc1, 0xd6]), 'gbk', '林'],
    ['Windows Latin', Buffer.from([0xe9, 0x80, 0x92]), 'latin1', 'é€’'],
    ['a mark, whatever the option says', '\ufeff林', 'gbk', '林'],
  ])('%s', (_, content, encoding, expected) => expect(render(content, { encoding })).toBe(expected));

  test.each([
    ['Latin-1', Buffer.from('a\r\nb caf\xe9', 'latin1'), { line: 2, column: 6 }],
    ['UTF-16 without a mark', utf16('<p>{{a}}</p>'), {}],
  ])('%s, unannounced, is an error', (_, content, place) => {
    expect(thrownBy(() => render(content))).toMatchObject({
      code: 'encoding',
      ...place,
      message: expect.stringMatching(/我的 page\.art[^]*encoding option/),
    });
  });

  test('an error counts from after the mark', () =>
    expect(thrownBy(() => render(utf16('\ufeff{{a.b.c}}')))).toMatchObject({ line: 1, column: 1 }));
});

test('several roots are tried in order, and a folder is no template', () => {
  const root = [folder({ 'a.art': '1', 'b.en/x': '' }), folder({ 'a.art': '2', 'b.en.art': '3' })];
  expect(createEngine({ root }).render("{{include 'a'}}{{include name}}", { name: 'b.en' })).toBe('13');
});

describe('confine', () => {
  function setUp(options) {
    const root = folder({
      'in.art': 'in',
      '..dots.art': 'dots',
      '../secret.art': 'secret',
      '../views-old/a.art': 'secret',
    });
    symlinkSync(`${root}/../secret.art`, `${root}/link.art`);
    symlinkSync(`${root}/..`, `${root}/up`);
    symlinkSync(root, `${root}/../alias`);
    return { root, engine: createEngine({ root, debug: false, ...options }) };
  }

  test.each(['../secret', '../views-old/a', 'link', 'up/secret', 'x/../../secret', '../missing', 'ROOT/../secret'])(
    'refuses the computed name %s',
    (written) => {
      const { root, engine } = setUp();
      const name = written.replace('ROOT', root);
      // Also once the file is in the cache.
      expect(engine.render("{{include '../secret'}}{{include 'link'}}")).toBe('secretsecret');
      for (const source of [
        '{{include name}}',
        '{{extend name}}',
        '<% var f = include; f(name) %>',
        '<% include(`${name}`) %>',
      ]) {
        expect(thrownBy(() => engine.render(source, { name })).code).toBe('outside-root');
      }
    },
  );

  test('allows what lies in the root, also in a root that is a symlink', () => {
    const { root, engine } = setUp();
    for (const options of [{}, { root: `${root}/../alias` }]) {
      expect(
        engine.render(
          '{{each names}}{{include $value}}{{/each}}',
          { names: ['in', 'up/views/in', `${root}/in`, '..dots.art'] },
          options,
        ),
      ).toBe('ininindots');
    }
  });

  test.each([{ confine: false }, { root: '/' }])('is off with %o', (options) => {
    const { root, engine } = setUp(options);
    expect(engine.render('{{include name}}', { name: `${root}/../secret` })).toBe('secret');
  });

  test.each(['a\0b', 'a/'.repeat(50_000), {}, ['in']])('an odd name is a TemplateError', (name) => {
    expect(thrownBy(() => setUp().engine.render('{{include name}}', { name })).code).toMatch(/not-found|invalid-name/);
  });
});

test.each([
  ['euc-kr', '8c63', '똠'],
  ['big5', '8862', 'Ê\u0304'],
  ['gbk', 'a2e381308130', '€\x80'],
  ['latin1', '8093', '€“'],
  ['shift_jis', '80', '\x80'],
])('%s is decoded by the standard', (encoding, hex, text) => {
  expect(createEngine({ root: folder({ 'a.art': Buffer.from(hex, 'hex') }), encoding }).renderFile('a')).toBe(text);
});

test.each(['<b>{{n}}</b>', Buffer.from('<b>{{n}}</b>')])('a mock of readFileSync may supply a template', (content) => {
  const read = vi.spyOn(fs, 'readFileSync').mockReturnValueOnce(content);
  syncBuiltinESMExports();
  onTestFinished(() => (read.mockRestore(), syncBuiltinESMExports()));
  expect(createEngine({ root: folder() }).renderFile('mocked', { n: 1 })).toBe('<b>1</b>');
});

test.each(['\\\\host\\share\\a', '//host/share/a', '\\/host/a', '\\\\?\\UNC\\host\\a'])(
  'the computed name %s is refused before anything looks at it',
  (name) => {
    const touched = [vi.fn((path) => path), vi.spyOn(fs.realpathSync, 'native')];
    onTestFinished(() => vi.restoreAllMocks());
    const engine = createEngine({ root: folder(), resolveFilename: touched[0] });
    expect(() => engine.render('{{include name}}', { name })).toThrow('outside the root');
    for (const spy of touched) expect(spy).not.toHaveBeenCalled();
  },
);
