import { createEngine } from '@onca/node';
import { each, escape } from '@onca/runtime';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outcomeOf } from '@onca/test-support/errors.js';
import { memory } from '@onca/test-support/files.js';
import { imports, sites } from '@onca/test-support/templates.js';

const engineFor = (files, more) =>
  createEngine({ ...memory(files), debug: false, minimize: false, imports: { ...imports, ...more } });

const agreesWithString = (generated, render, convert = (html) => html) =>
  fc.assert(
    fc.asyncProperty(generated, async ({ files, data }) => {
      const expected = await outcomeOf(() => convert(engineFor(files).renderFile('page', data())));
      expect(await outcomeOf(() => render(files, data()))).toEqual(expected);
    }),
  );

test('the tuned path agrees with the plain one, which calls $each and $escape', () => {
  const hooks = { $each: (...args) => each(...args), $escape: (value) => escape(value) };
  return agreesWithString(sites(), (files, data) => engineFor(files, hooks).renderFile('page', data));
});

test('an async render agrees with a sync one', () =>
  agreesWithString(sites(), (files, data) => engineFor(files).renderFileAsync('page', data)));

test('an async render that really pauses agrees with a sync one', () => {
  const wrap = async (...args) => imports.wrap(...args);
  // A plain function of the template cannot wait.
  const canWait = sites().filter(({ files }) => !Object.values(files).join().includes('function part'));
  return agreesWithString(canWait, (files, data) => engineFor(files, { wrap }).renderFileAsync('page', data));
});

test('a fragment is what the whole page shows of that block', () =>
  fc.assert(
    fc.asyncProperty(sites(), async ({ files, data }) => {
      // A block that is skipped cannot change the data, so only sites that leave it alone can be compared.
      const quiet = Object.entries(files).map(([name, text]) => [
        name,
        text.replace(/<% (?:if \(n\+\+ < 9\) numbers\.push|kept\.push|delete map|map\.b =).*?%>/g, ''),
      ]);
      const marked = Object.fromEntries(quiet);
      marked['layout.art'] = marked['layout.art'].replace(
        /\{\{block 'y'\}\}Y\{\{\/block\}\}$/,
        "«{{block 'all'}}$&{{/block}}»",
      );
      const { output } = await outcomeOf(() => engineFor(marked).renderFile('page', data()));
      fc.pre(output?.includes('«'));
      expect(engineFor(marked).renderFile('page#all', data())).toBe(/«([^]*)»/.exec(output)[1]);
    }),
  ));

test('the byte path agrees with the string path', () => {
  const unit = fc.constantFrom(
    'a',
    '<',
    '"',
    'é',
    '林',
    '😀',
    '\ud83d',
    '\ude00',
    '\ud7ff',
    '\x7f',
    '\0',
    'twenty characters...',
    'x'.repeat(100),
  );
  const string = fc.string({ unit, maxLength: 5 });
  const toHex = (page) => Buffer.from(page).toString('hex');
  return agreesWithString(
    sites({ text: string, string }),
    (files, data) => toHex(engineFor(files).renderFileToBuffer('page', data)),
    toHex,
  );
});
