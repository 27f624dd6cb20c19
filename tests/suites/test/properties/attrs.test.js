// parse5 judges what `attrs` prints.
import { createEngine } from '@onca/node';
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { expect, test } from 'vitest';
import { outcomeOf } from '@onca/test-support/errors.js';
import { hostileText, hostileValue } from '@onca/test-support/hostile.js';

const NAMES = `id class style title href HREF src srcset action formaction data xlink:href poster to values content type
  onclick ONerror srcdoc http-equiv aria-label o nclick`.split(/\s+/);
const value = fc.oneof(hostileValue, fc.boolean(), fc.dictionary(hostileText, hostileText, { maxKeys: 2 }));
const name = fc.oneof({ weight: 8, arbitrary: fc.constantFrom(...NAMES) }, hostileText);
const fields = fc.dictionary(name, value, { maxKeys: 3 });
const element = fc.constantFrom('a', 'img', 'form', 'object', 'iframe', 'script', 'meta', 'button', 'set');
const escape = fc.constantFrom(true, false, 'context');

const engine = createEngine({ debug: false, minimize: false, scriptSources: ['/js/'] });
const nodesOf = (node) => node.childNodes.flatMap((child) => [child, ...(child.childNodes ? nodesOf(child) : [])]);
const runs = { numRuns: fc.readConfigureGlobal().numRuns * 10 };

test('no object adds an element, a handler or a script URL', async () => {
  let judged = 0;
  await fc.assert(
    fc.asyncProperty(element, fields, fields, escape, fc.boolean(), async (tag, a, b, escape, minimize) => {
      const source = `<${tag}  {{attrs a}}{{attrs b}} lang="en"></${tag}><hr>`;
      const { output } = await outcomeOf(() => engine.render(source, { a, b }, { escape, minimize }));
      if (output === undefined) return;
      judged++;
      const nodes = nodesOf(parseFragment(output));
      expect(nodes.map(({ nodeName }) => nodeName)).toEqual([tag, 'hr']);
      const given = ['lang', ...Object.keys({ ...a, ...b }).map((key) => key.toLowerCase())];
      for (const { name, value } of nodes[0].attrs) {
        expect(given).toContain(name);
        expect(name).not.toMatch(/^(?:on|srcdoc$)/);
        const isUrl =
          /^(?:(?:xlink:)?href|src|formaction|poster)$/.test(name) ||
          /^(?:form action|object data|set to)$/.test(`${tag} ${name}`);
        const url = isUrl && URL.canParse(value, 'https://a.test') ? new URL(value, 'https://a.test').href : '';
        expect(url).not.toMatch(/^(?:javascript:|data:(?!image))/);
        if (tag === 'script' && name === 'src' && value !== '')
          expect(url).toMatch(/^(?:about:invalid$|https:\/\/a\.test\/js\/)/);
      }
    }),
    runs,
  );
  expect(judged).toBeGreaterThan(runs.numRuns / 5);
});

test('an object that is written out gives what the same object gives from the data', () => {
  const word = fc.constantFrom('a', 'b', 'c d', '', '<', '1');
  const classes = fc.array(fc.oneof(word, fc.dictionary(word, fc.boolean())), { maxLength: 3 });
  const extra = fc.oneof(fields, fc.record({ class: classes }), fc.record({ CLASS: word }), fc.constant(null));
  const extras = fc.tuple(extra, extra);
  return fc.assert(
    fc.asyncProperty(element, fields, classes, extras, async (tag, some, list, [b, c]) => {
      const a = { ...some, class: list };
      // Literals would be trusted, so the values are read from the data. The names and the classes are written out.
      const quoted = (value) => JSON.stringify(value).replaceAll('<', '\\u003c');
      const field = (key) => `${quoted(key)}: ${key === 'class' ? quoted(list) : `a[${quoted(key)}]`}`;
      const written = `{${Object.keys(a).map(field).join(', ')}}`;
      const render = async (argument, method = 'render') =>
        (await outcomeOf(() => engine[method](`<${tag} {{attrs ${argument} }}>`, { a, b, c }))).output;
      expect(await render(written)).toBe(await render('a'));
      const merged = await render('a b c');
      expect(await render(`${written} b c`)).toBe(merged);
      expect(await render(`${written} b c`, 'renderAsync')).toBe(merged);
    }),
    runs,
  );
});

test('many attributes are merged as few are', () => {
  const numbered = (value) => Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`data-n${index}`, value]));
  const data = { a: { ...numbered(1), class: 'x' }, b: { ...numbered(2), CLASS: 'y x' } };
  const expected = Object.keys(numbered()).map((name) => `${name}="2"`);
  expect(engine.render('<p {{attrs a b}}>', data)).toBe(`<p ${expected.join(' ')} class="x y">`);
});

test.each(['{class: ["a", {on}]}', '{class: ["a", {on}]} {}'])('a promise cannot turn a class on: %s', (objects) => {
  expect(() => engine.render(`<p {{attrs ${objects} }}>`, { on: Promise.resolve(false) })).toThrow(/promise/);
});
