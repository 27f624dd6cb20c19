// The short ways of writing bytes, each at its limits, against the string form.
import { createEngine } from '@onca/node';
import { expect, test } from 'vitest';
import { allocate, borrow, giveBack } from '../src/bytes/pool.ts';

const engine = createEngine({
  debug: false,
  minimize: false,
  imports: { inner: (a) => String(engine.renderFileToBuffer('inner', { a })) },
});
const lengthsUpTo = (last) => Array.from({ length: last + 1 }, (_, length) => length);

engine.register('inner', '<b>{{a}}</b>');

function expectSame(source, ...sets) {
  engine.register('page', source);
  for (const data of sets) {
    const bytes = engine.renderFileToBuffer('page', data);
    if (!bytes.equals(Buffer.from(engine.renderFile('page', data))))
      expect.fail(`${source} ${JSON.stringify(data)}`.slice(-400));
  }
  expect(sets).not.toHaveLength(0);
}

test.each(['abcdefghi', 'é', '林', '😀', '\0', '\x7f', 'abcdef\u{10000}\x7f'])(
  'static text of every length: %j',
  (unit) => {
    const texts = lengthsUpTo(140).map((length) => [...unit.repeat(length)].slice(0, length).join(''));
    // Several templates, since each stores only so much text in line.
    for (let first = 0; first < texts.length; first += 20)
      expectSame(`${texts.slice(first, first + 20).join('{{a}}')}.`, { a: '' }, { a: '<' });
  },
);

test('a template with more text than is stored in line', () => {
  expectSame(
    lengthsUpTo(300)
      .map((index) => `<p class="row-${index}">{{a}}</p>`)
      .join(''),
    { a: 1 },
  );
});

test('halves of a surrogate pair in static text meet those of a value', () => {
  expectSame('\ud83d{{a}}\ude00{{b}}\ude00', { a: '\ude00\ud83d', b: '' }, { a: '', b: '\ud83d' });
});

test.each(['', '<', 'é', '林', '\u0141', '\u013c', '😀', '\ud83d'])(
  'values of every length, with %j at each end and within',
  (mark) => {
    const values = lengthsUpTo(270).flatMap((length) => {
      const text = 'x'.repeat(length);
      return [mark + text, text + mark, text.slice(0, length >> 1) + mark + text.slice(length >> 1)];
    });
    expectSame('{{each values}}{{$value}}|{{@$value}}|{{/each}}', { values });
  },
);

test('a value in a query, of every kind', () => {
  const units = ['a', '-', '~', ' ', "'", '&', '%', '/', '\0', '\x7f', 'é', '\u0161', '林', '😀', '\ud83d', '\ude00'];
  const texts = units.flatMap((unit) => lengthsUpTo(50).flatMap((n) => [unit.repeat(n), `${'x'.repeat(n)}${unit}y`]));
  const values = [...texts, 0, 1.5, -1, null, undefined, true, ['a b'], new URLSearchParams({ a: 'b c', d: 'e' })];
  const byContext = createEngine({ debug: false, minimize: false, escape: 'context' });
  byContext.register('page', '{{each values}}<a href="/?q={{$value}}#{{$value}}"></a>{{/each}}');
  expect(String(byContext.renderFileToBuffer('page', { values }))).toBe(byContext.renderFile('page', { values }));
});

test('every kind of string that V8 has', () => {
  const long = 'abcdefghij'.repeat(30);
  const joined = [long.slice(0, 20), 'k'.repeat(20)].reduce((a, b) => a + b);
  const asKey = (text) => ({}[text], text);
  const values = [
    'literal',
    JSON.parse('"flat"'),
    joined,
    `${joined}<${joined}`,
    long.slice(3, 50),
    // Only ASCII, but held as two bytes a character.
    `林${long}`.slice(1, 50),
    asKey(`${long.slice(0, 30)}thin`),
    Buffer.alloc(2 ** 20, 'external')
      .toString('latin1')
      .slice(0, 40),
  ];
  expectSame('{{each values}}{{$value}}{{/each}}', { values });
});

test.each([
  `${'t'.repeat(128)}{{if a}}${'u'.repeat(128)}{{/if}}${'v'.repeat(9)}`,
  '{{a}}<b>{{a}}</b>',
  '{{n}}<b>{{n}}</b>',
])('at every place around the end of the buffer: %#', (ending) => {
  const data = { a: 'y'.repeat(159), n: 1234567.89 };
  for (let room = 0; room < 440; room++) {
    // The pool hands out the last memory that it got back, and so this new one.
    const fresh = allocate(16_384);
    borrow(0);
    giveBack(fresh);
    // In short pieces, since a long one would ask for more room than it fills.
    const length = fresh.buffer.length - room;
    const start = [...Array(length >> 7).fill('s'.repeat(128)), 's'.repeat(length % 128)];
    expectSame(`{{each start}}{{$value}}{{/each}}${ending}`, { ...data, start });
  }
});

test('a filter that renders another page between two texts', () => {
  expectSame('<p>{{a | inner}}</p>{{each l}}<i>{{$value | inner}}</i>{{/each}}', {
    a: '<',
    l: ['林', 'x'.repeat(20_000)],
  });
});
