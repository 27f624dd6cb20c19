import { createRequire } from 'node:module';
import { defaultEngine, renderView, TemplateError } from '@onca/node';
import { describe, expect, test, vi } from 'vitest';
import { folder, write } from '@onca/test-support/files.js';
import { features, minified } from './cases.mjs';

// Debug mode warns of each value that it replaces, and a section that fails is logged.
vi.spyOn(console, 'error').mockImplementation(() => {});
vi.spyOn(console, 'warn').mockImplementation(() => {});

const PRODUCTION = { debug: false, minimize: false };

const MODES = {
  debug: (source, data, options) => defaultEngine.render(source, data, { ...options, debug: true }),
  production: (source, data, options) => defaultEngine.render(source, data, { ...options, ...PRODUCTION }),
  async: (source, data, options) => defaultEngine.renderAsync(source, data, { ...options, ...PRODUCTION }),
  bytes(source, data, options) {
    write(options.root, { 'case.art': source });
    return defaultEngine.renderFileToBuffer('case', data, { ...options, ...PRODUCTION }).toString();
  },
  async 'async bytes'(source, data, given) {
    write(given.root, { 'case.art': source });
    const options = { ...given, ...PRODUCTION, async: true };
    return (await renderView(defaultEngine, { name: 'case', data, options, buffer: true })).toString();
  },
};

async function check({ source, data, expected, files, imports, options }, render) {
  const rendering = (async () =>
    render(source, data(), { root: folder(files), ...(imports && { imports }), ...options }))();
  if (typeof expected === 'string') return expect(await rendering).toBe(expected);
  const { has = [], lacks = [], says, ...place } = expected;
  if (has.length + lacks.length > 0) {
    const html = await rendering;
    for (const text of has) expect(html).toContain(text);
    for (const text of lacks) expect(html).not.toContain(text);
  } else {
    await expect(rendering).rejects.toBeInstanceOf(TemplateError);
    await expect(rendering).rejects.toMatchObject({ ...place, message: expect.stringMatching(says ?? /Error: /) });
  }
}

const renderMinified = (source, data, options) => defaultEngine.render(source, data, { ...options, debug: false });

describe.each(features)('%s', (_, cases) => {
  describe.each(Object.entries(MODES))('%s', (_, render) => {
    test.each(cases)('$source', (example) => check(example, render));
  });

  for (const example of cases.filter(({ expected }) => typeof expected !== 'string'))
    test(`minified: ${example.source}`, () => check(example, renderMinified));

  for (const example of cases.filter(({ isAs156 }) => isAs156)) {
    test(`onca 1.5.6 agrees: ${example.source}`, () => {
      const old = createRequire(import.meta.url)('onca-1');
      return check(example, (source, data, options) => old.render(source, data, { ...options, debug: true }));
    });
  }
});

test.each(minified)('minifying: $source', (example) => check(example, renderMinified));
