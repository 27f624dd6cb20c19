import { nativeRule, parse, standardRule } from '@onca/parser';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const options = { rules: [nativeRule, standardRule], imports: {}, trimBlocks: false };
const pieces = (source, rules = options.rules) =>
  parse(source, { ...options, rules }).map(({ start, end }) => source.slice(start, end));

test('tokens keep their place in the source', () => {
  expect(parse('a{{@b}}<% c -%>\nd', options)).toMatchObject([
    { type: 'text', start: 0, end: 1, text: 'a' },
    { type: 'tag', start: 1, end: 7, code: 'b', output: 'raw' },
    { type: 'tag', start: 7, end: 15, code: 'c', output: false },
    { type: 'text', start: 15, end: 17, text: 'd' },
  ]);
});

test.each([
  ['{{\'}}\' + "}}"}}', 'x'],
  ['{{f({a: {b: [1]}})}}', '}}'],
  ['{{`${`}}`}`}}', 'x'],
  ["{{'}}' // it's}}", 'x'],
  ["<% if (a == '%>') { %>", "it's"],
  ['<% /* " %>', '"'],
  ['{{f(a}}', ' {{ '],
  ["{{'a}}", "\n'}}"],
])('%s is one tag', (tag, rest) => expect(pieces(tag + rest)).toEqual([tag, rest]));

test('the scanner finds what the regular expressions find, where no string or bracket is open', () => {
  const unit = fc.constantFrom('<%', '%>', '{{', '}}', '}', '=', '-', '#', '@', '/', ' ', '\t', '\n', 'a');
  const record = (wrap) =>
    options.rules.map(({ test }) => ({ test: wrap(test), use: (...groups) => ({ code: JSON.stringify(groups) }) }));
  const [scanned, matched] = [record((test) => test), record((test) => new RegExp(`(?:${test.source})`))];
  const tokens = (source, rules) =>
    parse(source, { ...options, rules }).map(({ start, end, code }) => [start, end, code]);
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 16, size: 'max' }), (source) => {
      fc.pre(!/<%%|\{\{(?:(?!\}\}).)*\{/s.test(source));
      expect(tokens(source, scanned)).toEqual(tokens(source, matched));
    }),
    { numRuns: 3000 },
  );
});

test('a rule keeps its flags, and an empty match is no tag', () => {
  const use = () => ({ code: '' });
  expect(pieces('aXb😀x', [{ test: /x*/giu, use }])).toEqual(['a', 'X', 'b😀', 'x']);
});
