import { toTypeScript } from '@onca/language-tools';
import { createEngine } from '@onca/node';
import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { cases } from '../../../tests/suites/test/language/cases.mjs';
import { imports, sites } from '@onca/test-support/templates.js';

const options = { ...createEngine({ imports }).defaults, importNames: new Set(Object.keys(imports)) };
const virtualOf = (source) => toTypeScript(source, { options, modules: {}, resolve: (name) => `/views/${name}` });

const sources = fc.oneof(
  sites().map(({ files }) => files['page.art']),
  fc.constantFrom(...cases.map(({ source }) => source)),
);

/** A source with a piece cut out of it, as while it is typed. */
const halfTyped = fc.tuple(sources, fc.nat(), fc.nat(30)).map(([source, at, length]) => {
  const start = at % (source.length + 1);
  return source.slice(0, start) + source.slice(start + length);
});

test.each([
  ['a template', sources],
  ['a half-typed template', halfTyped],
])('%s becomes TypeScript that parses, whose mapped code is the text of the template', (_, generated) =>
  fc.assert(
    fc.property(generated, (source) => {
      const { code, mappings, isPartial } = virtualOf(source);
      const { parseDiagnostics } = ts.createSourceFile('page.ts', code, ts.ScriptTarget.Latest);
      expect(parseDiagnostics.map(({ start }) => code.slice(start - 40, start + 20))).toEqual([]);
      for (const { source: from, generated: to, role } of mappings) {
        if (role === 'tag' || role === 'passed' || to.end === to.start) continue;
        const [text, written] = [code.slice(to.start, to.end), source.slice(from.start, from.end)];
        // A tag that was left out has become blanks, and so has a comment that starts with `<!--`.
        expect(isPartial || written.includes('<!--') ? text.replace(/ /g, (_, at) => written[at]) : text).toBe(written);
      }
    }),
  ),
);

test('each name of a rewritten tag leads to its own place, though the tag has it twice', () => {
  const source = '{{each each | wrap each | wrap (wrap) as wrap}}{{/each}}';
  const { code, mappings } = virtualOf(source);
  const places = mappings
    .filter(({ role }) => role === 'code')
    .flatMap(({ source: from, generated: to }) =>
      [...code.slice(to.start, to.end).matchAll(/each|wrap/g)].map(({ index }) => from.start + index),
    );
  expect(places).toEqual([26, 32, 14, 7, 19, 41]);
});

test('a template that cannot be mended still gives its declarations', () => {
  const { code, isDeclared, isPartial } = virtualOf(`{{/* @param {string} a */}}${'{{a b}}'.repeat(100)}`);
  expect([isDeclared, isPartial, code.includes('a: string')]).toEqual([true, true, true]);
});
