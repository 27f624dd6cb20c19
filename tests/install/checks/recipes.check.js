import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { followPage } from '@onca/test-support/doc-steps.js';
import { write } from '@onca/test-support/files.js';
import { install, REPOSITORY, STANDALONE } from './project.js';

const PACKAGES = {
  express: '5',
  i18next: '25',
  'i18next-parser': '9',
  nodemailer: '10',
  hono: '4',
  '@11ty/eleventy': '3',
  webpack: '5',
  'webpack-cli': '6',
  'html-webpack-plugin': '5',
  '@nestjs-modules/mailer': '2',
  '@nestjs/common': '11',
  '@nestjs/core': '11',
  rxjs: '7',
  'reflect-metadata': '0.2',
};

test('each recipe works as it is written, after the recommended install', async () => {
  const { root, npx } = await install({ dependencies: { onca: `file:${STANDALONE}`, ...PACKAGES } });
  const page = readFileSync(join(REPOSITORY, 'docs/recipes.md'), 'utf8');
  expect(await followPage(page, root, (name) => join(root, 'node_modules/.bin', name))).toBe(7);

  write(root, {
    'texts/a.art': "{{'basket' | t}}{{t('cups')}}",
    'onca.config.mjs': "export default { shared: ['t'] };",
  });
  await npx('onca', 'compile', 'texts', '--out', 'out');
  await npx('i18next', 'out/**/*.mjs');
  expect(Object.keys(JSON.parse(readFileSync(join(root, 'locales/en/translation.json'), 'utf8')))).toEqual([
    'basket',
    'cups',
  ]);
});

const EQUIVALENTS = {
  'views/card.art': '<b>{{name}}</b>',
  'views/card.njk': '<b>{{ name }}</b>',
  'views/card.ejs': '<b><%= name %></b>',
  'views/layout.art': "<main>{{block 'main'}}Shop{{/block}}</main>",
  'views/layout.njk': '<main>{% block main %}Shop{% endblock %}</main>',
  'views/box.art': "<p>{{block 'content'}}{{/block}}</p>",
  'views/box.njk': '{% macro box() %}<p>{{ caller() }}</p>{% endmacro %}',
  'render.cjs': `
    const [onca, nunjucks, handlebars, ejs] = ['onca', 'nunjucks', 'handlebars', 'ejs'].map(require);
    const shout = (text, times) => text + '!'.repeat(times);
    const teas = [{ name: 'Sencha' }, { name: 'Assam' }];
    const data = { name: 'Ann', html: '<hr>', a: false, b: true, teas, tea: teas[0], prices: { green: 8 }, sales: [] };
    handlebars.registerHelper({ shout });
    handlebars.registerPartial({ card: '<b>{{name}}</b>', layout: '<main>{{> main}}</main>', box: '<p>{{> @partial-block}}</p>' });
    const engines = {
      Nunjucks: (source) => nunjucks.configure('views').addFilter('shout', shout).renderString(source, data),
      Handlebars: (source) => handlebars.compile(source)(data),
      EJS: (source) => ejs.render(source, { ...data, shout }, { views: ['views'] }),
    };
    const engine = onca.createEngine({ root: 'views', imports: { shout } });
    const rows = require('./rows.json');
    console.log(JSON.stringify(rows.map(([name, theirs, ours]) => [engines[name](theirs), engine.render(ours, data)])));`,
};

test('each row of the equivalents prints the same in both engines', async () => {
  const sections = readFileSync(join(REPOSITORY, 'docs/equivalents.md'), 'utf8').split(/^## /m).slice(1);
  const rows = sections.flatMap((section) =>
    [...section.replaceAll('\\|', '|').matchAll(/^\|[^`\n]+`(.+?)` +\| `(.+?)` +\|$/gm)].map(([, theirs, ours]) => [
      section.split('\n')[0],
      theirs,
      ours,
    ]),
  );
  expect(rows.length).toBeGreaterThan(40);
  const { node } = await install(
    { dependencies: { onca: `file:${STANDALONE}`, nunjucks: '3', handlebars: '4', ejs: '7' } },
    { ...EQUIVALENTS, 'rows.json': JSON.stringify(rows) },
  );
  JSON.parse(await node('render.cjs')).forEach(([theirs, ours], row) => expect(ours, rows[row][1]).toBe(theirs));
});
