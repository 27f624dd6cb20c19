// Runs the examples of the docs, and checks their links. An example is run if it is written in one of these ways:
//
// - A template, then "That prints:" or "With `data`, that prints:", then its output. A block after "`name.art`:" is a file.
// - JavaScript with lines that end in `// → value` or `// throws code`.
// - A tag with ` → text` after it, on the page of the filters.
// - A template, then "Minified, that is:", then its output, on the page of the minifier.
// - A template under the heading of its code, on the page of the findings.
//
// A page that shows files and `$ commands` is followed step by step: see getting-started.test.js and readmes.test.js.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { folder } from '@onca/test-support/files.js';
import { createFilters } from '../../packages/filters/src/index.ts';
import { createEngine } from '../../packages/node/src/index.ts';
import { checkTemplate } from '../../packages/node/src/project/check/check.ts';
import { Project } from '../../packages/node/src/project/check/project.ts';
import { node, onca, project } from '@onca/test-support/processes.js';
import { TAGS } from '../../packages/parser/src/tags.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const PAGES = ['', 'docs', 'docs/zh'].flatMap((place) =>
  readdirSync(join(ROOT, place)).flatMap((name) => (name.endsWith('.md') ? join(place, name) : [])),
);
const read = (page) => readFileSync(resolve(ROOT, page), 'utf8');
const proseOf = (text) => text.replace(/^```[^]*?^```/gm, '');
const headingsOf = (page) => [...proseOf(read(page)).matchAll(/^#+ (.*)/gm)].map(([, heading]) => heading);
const BLOCK = '```html\\n((?:(?!```).*\\n)*)```';
const valueOf = (code) => new Function(`return (${code})`)();

describe.each(PAGES)('%s', (page) => {
  const text = read(page);

  test('its links lead somewhere', () => {
    const anchorOf = (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-');
    const broken = [...proseOf(text).matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
      const target = path ? resolve(ROOT, dirname(page), path) : page;
      return !existsSync(resolve(ROOT, target)) || (anchor && !headingsOf(target).map(anchorOf).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });

  test('it imports only what the recommended install has', () => {
    expect(text.match(/(?:from |require\()'@onca\/(?!unplugin)[^']*/g)).toBeNull();
  });

  test.skipIf(page.endsWith('findings.md'))('its templates get no warning', () => {
    const files = [...text.matchAll(new RegExp(`(?:\`(\\S+\\.art)\`:\\n\\n)?${BLOCK}`, 'g'))];
    const root = folder(Object.fromEntries(files.map(([, name, source], index) => [name ?? `${index}.art`, source])));
    const project = new Project(createEngine({ root, imports: createFilters() }), root, false);
    const findings = files.flatMap(([, name], index) => checkTemplate(join(root, name ?? `${index}.art`), project));
    expect(findings.filter(({ severity }) => severity === 'warning')).toEqual([]);
  });

  const printed = [
    ...text.matchAll(new RegExp(`${BLOCK}\\n\\n(?:That|With \`(.*)\`, that) prints:\\n\\n${BLOCK}`, 'g')),
  ];
  if (printed.length > 0) {
    test('its templates print what it says', () => {
      const files = [...text.matchAll(new RegExp(`\`(\\S+\\.art)\`:\\n\\n${BLOCK}`, 'g'))];
      const root = folder(Object.fromEntries(files.map(([, name, source]) => [name, source.trimEnd()])));
      const engine = createEngine({ root, debug: true, escape: /security|escaping/.test(page) ? 'context' : true });
      for (const [, source, data = '{}', output] of printed)
        expect
          .soft(engine.render(source.trimEnd(), valueOf(data), { filename: join(root, 'example.art') }))
          .toBe(output.trimEnd());
    });
  }

  const scripts = [...text.matchAll(/^```js\n([^]*?)^```/gm)]
    .map(([, code]) => code)
    .filter((code) => /; \/\/ (?:→|throws)/.test(code));
  if (scripts.length > 0) {
    test('its code gives what it says', () => {
      const checked = scripts.map((code) =>
        code
          .replace(/^import (.*) from (.*);/gm, 'const $1 = require($2);')
          .replace(/^(.*); \/\/ → (.*)/gm, 'assert.deepStrictEqual($1, $2);')
          .replace(/^(.*); \/\/ throws (.*)/gm, "assert.throws(() => $1, { code: '$2' });"),
      );
      const script = `const require = process.getBuiltinModule('node:module').createRequire(${JSON.stringify(import.meta.url)});
        const [assert, template] = [require('node:assert'), require('onca')];
        console.warn = () => {};
        const { createEngine, safe } = template;
        const engine = createEngine({ root: 'views' });
        ${checked.map((code) => `{\n${code}}`).join('\n')}`;
      const cwd = folder({ 'views/hello.art': 'Hello, {{name}}', 'check.mjs': script });
      expect(node(['check.mjs'], { cwd })).toMatchObject({ status: 0, stderr: '' });
    });
  }
});

test('the filters give what their page says', () => {
  const engine = createEngine({ imports: createFilters({ locale: 'en', timeZone: 'UTC', currency: 'EUR' }) });
  const examples = [...read('docs/filters.md').matchAll(/^(\{\{.*\}\}) → (.*)/gm)];
  expect(examples.length).toBeGreaterThan(10);
  for (const [, source, output] of examples) expect.soft(engine.render(source)).toBe(output);
});

test('the minifier gives what its page says', () => {
  const examples = [
    ...read('docs/minifying.md').matchAll(new RegExp(`${BLOCK}\\n\\nMinified, that is:\\n\\n${BLOCK}`, 'g')),
  ];
  expect(examples).toHaveLength(2);
  const engine = createEngine({ debug: false });
  for (const [, source, output] of examples) expect.soft(engine.render(source.trimEnd())).toBe(output.trimEnd());
});

test('each example of a finding gets that finding, and no other', () => {
  const examples = [
    ...read('docs/findings.md').matchAll(new RegExp(`(?:### (.+)\\n\\n)?(?:\`(.+)\`:\\n\\n)?${BLOCK}`, 'g')),
  ].map(([, code, name = `${code}.art`, source]) => ({ code, name, source }));
  const files = Object.fromEntries(examples.map(({ name, source }) => [name, source]));
  const cwd = project(
    { ...files, 'filters.mjs': 'export const money = String, plural = (count, ...forms) => String(forms[count]);' },
    'language-tools',
  );
  const flags = ['--contexts', '--types', '--imports', 'filters.mjs', '--format', 'json'];
  const { stdout, stderr } = onca(cwd, ['check', '.', ...flags]);
  expect(stderr).toBe('');
  const { findings } = JSON.parse(stdout);
  expect(findings.map(({ filename, code }) => `${basename(filename)} ${code}`).sort()).toEqual(
    examples.flatMap(({ name, code }) => (code ? `${name} ${code}` : [])).sort(),
  );
});

test('each tag and each error code has a heading', () => {
  const wordsIn = (page) => headingsOf(page).flatMap((heading) => heading.split(', '));
  const tags = [...TAGS].flatMap(([keyword, { isOutdated }]) => (isOutdated ? [] : keyword));
  expect(wordsIn('docs/syntax.md')).toEqual(expect.arrayContaining(tags));
  const codes = read('packages/runtime/src/errors/template-error.ts').match(/(?<=^ {2}\| ')[\w-]+/gm);
  expect(wordsIn('docs/errors.md').slice(2).sort()).toEqual(codes.sort());
});
