import { setImmediate as nextTurn } from 'node:timers/promises';
import { createEngine } from '@onca/node';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outcomeOf } from '@onca/test-support/errors.js';
import { memory } from '@onca/test-support/files.js';
import { fill, imports, sites } from '@onca/test-support/templates.js';

const PRODUCTION = { debug: false, minimize: false };

/** Templates without side effects, so that only the engine decides the order of their output. */
const { body } = fc.letrec((tie) => ({
  body: fc
    .array(
      fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('.', '{{v}}', '{{get(v)}}', '{{@await get(v)}}', '<% await get(v); cell(v) %>', '{{v | get}}'),
        fc.constantFrom(
          "{{include './part' {v} }}",
          "<% alias('./part', { v }) %>",
          '{{each get(list)}}{{$value}}{{/each}}',
        ),
        fill`<% list${fc.constantFrom('.', '?.')}forEach(async (v) => { %>${tie('body')}<% }) %>`,
        fill`<% list?.forEach((v) => { %>${tie('body')}<% }) %>`,
        fill`<% ${fc.constantFrom('await ', '')}Promise.all(list.map(async function (v) { %>${tie('body')}<% })) %>`,
        fill`<% { const row = async (v) => { %>${tie('body')}<% }, p = row(7) %>${tie('body')}<% } %>`,
        fill`{{each list v}}${tie('body')}{{/each}}`,
        fill`{{block 'b'}}${tie('body')}{{/block}}`,
      ),
      { maxLength: 3 },
    )
    .map((parts) => parts.join('')),
}));
const sources = fill`<% const alias = include; function cell(v) { %>[{{v}}]<% } %>${body}`;
const engine = createEngine({ ...memory({ 'part.art': '({{get(v)}})' }), ...PRODUCTION });
const data = { list: [1, 2], v: 0 };

/** A `get` whose promises are settled after the given numbers of ticks, and whose call number `failAt` fails. */
function pausing(ticks, failAt) {
  const state = { calls: 0 };
  state.get = async (value) => {
    const call = state.calls++;
    for (let left = ticks[call % ticks.length]; left > 0; left--) await null;
    if (call === failAt) throw new Error('rejected');
    return value;
  };
  return state;
}
const ticks = fc.array(fc.nat(20), { minLength: 1 });

test('async callbacks print in the order of the page, however their promises are timed', () =>
  fc.assert(
    fc.asyncProperty(sources, ticks, async (source, delays) => {
      const plain = source.replace(/async |await /g, '');
      const expected = engine.render(plain, data, { imports: { get: (value) => value } });
      expect(await engine.renderAsync(source, data, { imports: { get: pausing(delays).get } })).toBe(expected);
    }),
  ));

// Vitest fails the run if one is left unhandled.
test('any one rejection fails the render, and nothing else', () =>
  fc.assert(
    fc.asyncProperty(sources, ticks, fc.nat(5), async (source, delays, failAt) => {
      const state = pausing(delays, failAt);
      const { error } = await outcomeOf(() => engine.renderAsync(source, data, { imports: { get: state.get } }));
      await nextTurn();
      expect(error?.code).toBe(state.calls > failAt ? 'runtime' : undefined);
    }),
  ));

test('interleaved renders with differing options give what fresh engines give', () => {
  const choice = fc.record({
    tenant: fc.constantFrom('A', 'B'),
    user: fc.constantFrom('x', '<'),
    method: fc.constantFrom('renderFile', 'renderFileAsync', 'renderFileAsync', 'renderFileToBuffer'),
    options: fc.record({ escape: fc.boolean(), strict: fc.boolean(), cache: fc.boolean() }, { requiredKeys: [] }),
  });
  return fc.assert(
    fc.asyncProperty(sites(), fc.array(choice, { minLength: 2, maxLength: 5 }), async ({ files, data }, calls) => {
      const { root, loader } = memory(files);
      const create = () =>
        createEngine({
          ...PRODUCTION,
          root,
          loader: (filename, { tenant }) => `${loader(filename)}${tenant}{{site.name}}{{site.user}}`,
          imports: { ...imports, site: { name: 's' } },
        });
      const render = (engine, { tenant, user, method, options }, site) => {
        const wrap = method === 'renderFileAsync' ? async (...args) => imports.wrap(...args) : imports.wrap;
        const own = { ...options, tenant, imports: { wrap, site: Object.assign(site, { user }) } };
        return outcomeOf(async () => String(await engine[method]('page', data(), own)));
      };
      const [shared, site] = [create(), {}];
      const together = await Promise.all(calls.map((call) => render(shared, call, site)));
      for (const [index, call] of calls.entries()) expect(together[index]).toEqual(await render(create(), call, {}));
    }),
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 3) },
  );
});
