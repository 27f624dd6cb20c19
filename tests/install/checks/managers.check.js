import { describe, expect, test } from 'vitest';
import { gitCopy, installWith, MANAGERS } from './managers.js';
import { MINIFIED, STANDALONE } from './project.js';

const DATA = "{ name: '<' }";

/** What a program that knows Onca by this name must find. */
const appFor = (name) => ({
  'app.cjs': `
    const template = require('${name}');
    require('${name}/register');
    require('${name}/lib/runtime').twice = (n) => n * 2;
    const same = ['index.js', 'lib/index'].every((path) => require('${name}/' + path) === template);
    const hasAll = same && require('${name}/lib/extension') === template.extension && template.render('{{2 | twice}}') === '4';
    console.log(hasAll && require('./views/page.art')(${DATA}));`,
  'app.mjs': `
    import { renderFile } from '${name}';
    import plugin from '${name}/fastify';
    import page from './out/page.mjs';
    console.log(typeof plugin, renderFile(process.cwd() + '/views/page.art', ${DATA}), page(${DATA}));`,
  'egg.cjs': "console.log(require('egg-view-art').render('{{6 * 7}}'));",
});

async function checkApp({ node, npx }) {
  expect(await node('app.cjs')).toBe(MINIFIED);
  await npx('onca', 'compile', 'views', '--out', 'out', '--minify');
  expect(await node('app.mjs')).toBe(`function ${MINIFIED} ${MINIFIED}`);
}

describe.each(Object.entries(MANAGERS))('%s', (manager, { guard, allow, takesOnlyTarball }) => {
  const SOURCES = {
    'the tarball': async () => ({
      spec: `file:${STANDALONE}`,
      flags: manager === 'Yarn 4' ? [] : ['--ignore-scripts'],
    }),
    async 'the git URL'() {
      const { url, commit } = await gitCopy();
      return { spec: url, files: allow?.(url, commit), flags: [] };
    },
  };
  const sources = takesOnlyTarball ? ['the tarball'] : Object.keys(SOURCES);

  test.for(sources)('%s, as onca', async (source) => {
    const { spec, files, flags } = await SOURCES[source]();
    await checkApp(
      await installWith(manager, { dependencies: { onca: spec } }, { ...appFor('onca'), ...files }, ...flags),
    );
  });

  test.for(sources)('%s, as art-template, keeps the real one out', async (source) => {
    const { spec, files, flags } = await SOURCES[source]();
    const dependencies = { 'art-template': spec, 'egg-view-art': '1.99.0', 'express-art-template': '1.0.1' };
    const project = await installWith(
      manager,
      { dependencies, ...guard(spec) },
      { ...appFor('art-template'), ...files },
      ...flags,
    );
    await checkApp(project);
    expect([await project.node('egg.cjs'), ...project.asked]).toEqual(['42', 'egg-view-art']);
  });

  test('without the guard, egg-view-art gets art-template from the registry', async () => {
    const dependencies = { 'art-template': `file:${STANDALONE}`, 'egg-view-art': '1.99.0' };
    const { node } = await installWith(manager, { dependencies }, appFor('art-template'));
    expect(await node('egg.cjs')).toBe('stub');
  });
});

test.each(['npm', 'pnpm'])(
  '%s with --ignore-scripts leaves a git install that says how to mend it',
  async (manager) => {
    const { url } = await gitCopy();
    const { node, npx } = await installWith(
      manager,
      { dependencies: { onca: url } },
      appFor('onca'),
      '--ignore-scripts',
    );
    await expect(node('app.cjs')).rejects.toThrow(/build script did not run/);
    await expect(npx('onca', '--version')).rejects.toThrow(/build script did not run/);
  },
);
