// In bytes, the body and the slots of a component are spans of the buffer. Each way in which that could differ from strings.
import { createEngine } from '@onca/node';
import { memory } from '@onca/test-support/files.js';
import { expect, test } from 'vitest';
import { allocate, borrow, giveBack } from '../src/bytes/pool.ts';

const VIEWS = {
  'box.art': "[{{block 'a'}}no a{{/block}}|{{block 'content'}}no body{{/block}}]",
  'twice.art': "{{block 'content'}}{{/block}}{{include './box'}}",
  'framed.art': "{{extend './box'}}{{block 'a'}}own{{/block}}",
  'catches.art': "<% try { %>{{block 'a'}}{{/block}}{{block 'content'}}{{/block}}<% } catch {} %>",
};
const box = (body) => `{{component './box'}}${body}{{/component}}`;
const slot = (body, name = 'a') => `{{slot '${name}'}}${body}{{/slot}}`;

function render(source, data, { name = 'page', ...options } = {}) {
  const engine = createEngine({ ...memory({ ...VIEWS, 'page.art': source }), minimize: false, ...options });
  const page = engine.renderFile(name, data);
  expect(engine.renderFileToBuffer(name, data)).toEqual(Buffer.from(page));
  return page;
}

test.each([
  ['a body around a slot', `<${box(`1${slot('A')}2`)}>`, '<[A|12]>'],
  ['a slot that is filled in a loop', box(`{{each [1, 2] n}}${slot('{{n}}')}-{{/each}}`), '[12|--]'],
  ['an empty slot', box(slot('')), '[|no body]'],
  ['a blank body', box(` \t${slot('A')}\r\n\f{{none}}`), '[A|no body]'],
  ['a body of other spaces', box("{{'\\u00a0\\v'}}"), '[no a|\u00a0\v]'],
  ['a slot named content', box(`body${slot('', 'content')}`), '[no a|]'],
  ['components in a slot and in the body', box(`${slot(box('1'))}${box(slot('2'))}`), '[[no a|1]|[2|no body]]'],
  ['a push between the parts', `{{stack 's'}}${box(`1${slot('A')}{{push 's'}}P{{/push}}2`)}`, 'P[A|12]'],
  ['a stack and a super', `${box(`{{stack 's'}}${slot('<{{super}}>')}`)}{{push 's'}}P{{/push}}`, '[<no a>|P]'],
  ['a component that passes its body on', "{{component './twice'}}B{{/component}}", 'B[no a|B]'],
  ['a component with a layout', "{{component './framed'}}B{{/component}}", '[own|B]'],
  ['a component that is rendered as a string', `{{component './catches'}}林${slot('é')}{{/component}}`, 'é林'],
  [
    'a block for the layout within the body',
    `{{extend './box'}}{{block 'content'}}${box(`{{block 'a'}}kept{{/block}}${slot('a longer slot')}`)}{{/block}}`,
    '[kept|[a longer slot|kept]]',
  ],
  ['a surrogate pair that a slot cuts apart', box(`{{'\\ud83d'}}${slot('A')}{{'\\ude00'}}`), '[A|😀]'],
])('%s', (_, source, page) => {
  expect(render(source, {})).toBe(page);
});

test("a fragment's markers do not make a body count as filled", () => {
  const source = `{{block 'outer'}}${box("{{block 'inner'}} {{/block}}")}{{/block}}`;
  expect(render(source, {}, { name: 'page#outer,inner' })).toContain('[no a|no body]');
});

test('a slot within an attribute that is held back', () => {
  const source = box(`<a href="{{a}}${slot('A')}{{b}}">`);
  expect(render(source, { a: 'x', b: 'y' }, { escape: 'context' })).toBe('[A|<a href="xy">]');
});

test('a slot that a kept callback fills after its component has ended', () => {
  let kept;
  const data = { list: { forEach: (callback) => (kept = callback) }, later: () => void kept() };
  const source = `${box(`<% list.forEach(function () { %>${slot('late')}<% }) %>`)}<% later() %>.`;
  expect(render(source, data)).toBe('[no a|no body].');
});

test('parts that are joined and copied while the buffer grows', () => {
  for (let length = 2000; length < 9000; length += 331) {
    // The pool hands out the last memory that it got back, and so this new one.
    borrow(0);
    giveBack(allocate(16_384));
    const [a, b] = ['a', 'b'].map((letter) => letter.repeat(length));
    expect(render(box(`{{a}}${slot('{{b}}')}.`), { a, b })).toBe(`[${b}|${a}.]`);
  }
});
