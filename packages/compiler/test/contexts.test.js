// What the contexts pass gives the generator: an escaper for each tag, the values to hold back, and the problems.
import { expect, test } from 'vitest';
import { findContexts } from '../src/contexts/contexts.js';
import { analysisOf, unmark } from './phases.js';

const contextsOf = (source, options) => findContexts(analysisOf(source, options));
const escapersOf = (source, options) => [...contextsOf(source, options).escapers.values()];

test.each([
  ['<p title="{{a}}">', 'text', []],
  ['<a href="{{a}}">', 'a URL', ['scheme']],
  ['<a href="/users/{{a}}">', 'a URL', []],
  ['<a href="/find?q={{a}}">', 'a URL', ['query']],
  ['<a href="/find?q={{encodeURIComponent(a)}}">', 'a URL', []],
  ['<h{{a}}>', "a heading's level", ['heading']],
  ['<!-- {{a}} -->', 'a comment', []],
  ['<!-- <b {{a}}> -->', 'a comment', ['comment']],
  ['<p style="{{a}}">', 'CSS', ['css-declarations']],
  ['<p style="color: {{a}}">', 'CSS', ['css']],
  ['<style>p::after { content: "{{a}}" }</style>', 'a string in CSS', ['css-string']],
  ['<style>p { background: url({{a}}) }</style>', 'a URL in CSS', ['css-scheme']],
  ['<script>go({{a}})</script>', 'a script', ['script', 'own-proto']],
  ['<script>go({{a | json}})</script>', 'a script', ['own-proto']],
  ['<script type="application/json">{{a}}</script>', 'a script', ['script']],
  ['<script>go("{{a}}")</script>', 'a string in a script', ['string']],
  ['<script>go("<b>{{a}}</b>")</script>', 'a string in a script', ['string', 'markup']],
  ['<script>go(`{{a}}`)</script>', 'a template literal', ['string', 'template']],
])('in %s the tag stands in %s, and needs %j', (source, name, steps) => {
  expect(escapersOf(source)).toMatchObject([{ name, steps }]);
});

test.each([
  ['<script>go("{{a}}")</script>', { isRaw: true }],
  [`<p onclick="go('{{a}}')">`, { isRaw: false }],
  ['<a href="{{a}}">', { wholeUrl: 'url' }],
  ['<img src="{{a}}">', { wholeUrl: 'image' }],
  ['<a href="{{a}}/edit">', { wholeUrl: undefined }],
  ['<p title={{a}}>', { isUnquoted: true }],
])('the escaper in %s has %j', (source, fields) => {
  expect(escapersOf(source)).toMatchObject([fields]);
});

test.each([
  ['<p>{{a}}</p>', {}],
  ['<script></script>{{a}}', {}],
  ["<input {{on ? 'checked' : ''}}>", {}],
  ['<a href="{{a}}">', { filename: 'mail.txt.art' }],
])('%s with the options %j needs no escaper', (source, options) => {
  expect(contextsOf(source, options)).toMatchObject({ escapers: new Map(), problems: [] });
});

test('a tag that two paths reach gets the steps of both', () => {
  expect(escapersOf('<a href="{{if b}}?q={{/if}}{{a}}">')).toMatchObject([{ steps: ['query', 'scheme'] }]);
});

test("the author's text in a query is told from the data within it", () => {
  const analysis = analysisOf(`<a href="?p=2{{'&q=' + q}}">`);
  const [{ marked }] = findContexts(analysis).escapers.values();
  expect(marked.map(([{ start, end }, helper]) => [analysis.draft.code.slice(start, end), helper])).toEqual([
    ["'&q=' + q", 'authorsText'],
    ['q', 'queryOperand'],
  ]);
});

// The second column has the template's texts, with [ and ] around what is held back.
test.each([
  ['<a href="{{a}}">', ['<a href="', '">']],
  ['<a href="{{a}}/edit">', ['<a href="[', '/edit]">']],
  ['<a href="{{a}}{{b}}">', ['<a href="[', ']">']],
  ['<p title=x{{a}} hidden>', ['<p title=[x', '] hidden>']],
])('%s is held back as in %j', (source, expected) => {
  const analysis = analysisOf(source);
  const { holds } = findContexts(analysis);
  const withBracket = (text, { index, start }) => text.slice(0, index) + (start ? '[' : ']') + text.slice(index);
  const texts = [...analysis.draft.texts].map(([at, text]) => (holds.get(at) ?? []).reduceRight(withBracket, text));
  expect(texts).toEqual(expected);
});

test.each([
  ['<p §{{a}}>', "an attribute's name"],
  ['<a href="javascript:§{{a}}">', 'a URL that runs as a script'],
  ['<script src="§{{a}}"></script>', 'before its origin is fixed'],
  ['<script>// §{{a}}\n</script>', 'a JavaScript comment'],
  ['<script>/§{{a}}/</script>', 'a regular expression'],
  ['<meta content="§{{a}}" http-equiv="refresh">', 'a meta refresh'],
  ['<noscript><a title="</noscript>§{{a}}">', 'browsers read in more than one way'],
  ['§{{if a}}<script>{{/if}}', 'these branches may end in a <script> or in text'],
  ['§{{each list}}<p title="{{/each}}', "this loop's body starts in text and ends in an attribute"],
  [`<a href="§{{include 'a'}}">`, 'its own tags are escaped for text'],
])('%s cannot be made safe', (marked, message) => {
  const { source, offset } = unmark(marked);
  expect(contextsOf(source).problems[0]).toEqual({ offset, message: expect.stringContaining(message) });
});

test('an attrs tag knows each element that it may stand in', () => {
  const [place] = contextsOf('{{if a}}<a {{else}}<button {{/if}}{{attrs b}}>').attrsPlaces.values();
  expect([...place.elements]).toEqual(['a', 'button']);
});
