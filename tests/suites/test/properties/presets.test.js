import { createEngine, presets } from '@onca/node';
import ejs from 'ejs';
import fc from 'fast-check';
import _ from 'lodash';
import { expect, test } from 'vitest';
import { folder, write } from '@onca/test-support/files.js';

const join = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));
const list = (item) => fc.array(item, { maxLength: 5 }).map((all) => all.join(''));

const value = fc.oneof(
  fc.string({ unit: fc.constantFrom('a', '<', '>', '&', '"', "'", '`', '林') }),
  fc.constantFrom(null, undefined, 0, -0, 1.5, NaN, true, 10n, [1, null, ['<']], { k: 1 }, new Date(0), {
    valueOf: () => 1,
    toString: () => '<s>',
  }),
);
const data = fc.record({ a: value, b: value, block: value, items: fc.array(value, { maxLength: 3 }) });
const expression = fc.constantFrom(
  'a',
  'b',
  'block',
  'a || b',
  'items.length',
  'typeof c',
  'items[0]',
  'String(a)',
  'Math.max(1, 2)',
  '1 < Infinity',
  'typeof process.env',
  "'{{a}}'",
  'a, b',
);
const text = fc.constantFrom('x', ' ', '\t', '\n', '\r\n', '\n\n', '  \n  ', '{{a}}', '{{', '<p>', '\\', "'", '%', '-');

test('the EJS preset agrees with EJS', () => {
  const open = fc.constantFrom('<% ', '<%_ ', '<%', '<%_');
  const close = fc.constantFrom(' %>', ' -%>', ' _%>', '%>', '-%>', '_%>');
  const body = (includes) =>
    fc.letrec((tie) => ({
      body: list(
        fc.oneof(
          { maxDepth: 2 },
          text,
          text,
          join(
            fc.constantFrom('<%= ', '<%- ', '<%='),
            fc.oneof(expression, fc.constantFrom('locals.a', 'locals.c', 'a;', 'a // note\n')),
            close,
          ),
          join('<%# note {{ ', close),
          join('<%% a ', close),
          fc.constantFrom('a %%> b', ...includes),
          join(open, 'if (a) {', close, tie('body'), open, '} else {', close, tie('body'), open, '}', close),
          join(open, 'items.forEach(function (b) {', close, tie('body'), open, '})', close),
          join(open, 'for (const b of items) {', close, tie('body'), open, '}', close),
          join('<% { const row = (b) => { %>', tie('body'), '<% } %><%= row(1) %><%- row(a) %><% } %>'),
        ),
      ),
    })).body;
  const includes = [
    "<%- include('sub/part') %>",
    "<%- include('./sub/part.ejs', { a: b, c: 1 }) -%>",
    "<%= include('sub/leaf') %>",
    "<% include('sub/leaf') %>",
    "<% { const s = include('/sub/leaf') %><%= s.length %><% } %>",
    "<%- a ? include('sub/leaf') : '' %>",
  ];

  const root = folder();
  fc.assert(
    fc.property(
      body(includes),
      body(["<%- include('leaf', { b: 2 }) %>"]),
      body([]),
      data,
      fc.record(
        {
          rmWhitespace: fc.constant(true),
          delimiter: fc.constantFrom('?', '$'),
          openDelimiter: fc.constant('«'),
          closeDelimiter: fc.constant('»'),
        },
        { requiredKeys: [] },
      ),
      (written, part, leaf, locals, options) => {
        const { delimiter = '%', openDelimiter = '<', closeDelimiter = '>' } = options;
        const spell = (source) =>
          source.replace(/<%+|%+>/g, (mark) =>
            mark
              .replace('<', openDelimiter)
              .replace('>', closeDelimiter)
              .replaceAll('%', () => delimiter),
          );
        const page = spell(written);
        write(root, { 'page.ejs': page, 'sub/part.ejs': spell(part), 'sub/leaf.ejs': spell(leaf) });
        const expected = ejs.render(page, locals, { ...options, filename: `${root}/page.ejs`, root });
        const engine = createEngine({ ...presets.ejs, ...options, root, debug: false });
        expect(engine.renderFile('page', locals)).toBe(expected);
      },
    ),
  );
});

test('the Lodash preset agrees with Lodash', () => {
  const code = fc.oneof(expression, fc.constantFrom('obj.a', '_.size(items)'));
  const { body } = fc.letrec((tie) => ({
    body: list(
      fc.oneof(
        { maxDepth: 2 },
        text,
        join('<%= ', code, ' %>'),
        join('<%- ', code, ' %>'),
        join('${', fc.constantFrom('a', ' a || b ', 'obj.b'), '}'),
        join('<% print(', code, ') %>'),
        join('<% if (a) { %>', tie('body'), '<% } else { %>', tie('body'), '<% } %>'),
        join('<% _.forEach(items, function (b) { %>', tie('body'), '<% }) %>'),
      ),
    ),
  }));
  const engine = createEngine(presets.lodash);
  engine.defaults.imports._ = _;
  fc.assert(
    fc.property(
      body,
      data,
      (source, values) => void expect(engine.render(source, values)).toBe(_.template(source)(values)),
    ),
  );
});
