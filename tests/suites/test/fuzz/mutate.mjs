// Mutations of working templates. They reach what no grammar was written for.
import { TAGS } from '@onca/parser/internal';

const WORDS = String.raw`{{ }} <% %> <%= <%- {{@ -%> {{- -}} {{/* */}} ( ) [ ] { }
  ' " , . ?. ... ; = => | || ?? : ! / // /* */ \ # as with once $loop await async var let const
  function function* class return break continue try catch yield new this super static typeof arguments $data $imports $value
  $index $escape $each locals .include .print .forEach( .map( .then( .toString() Math Date a b l f 0 1 null é 林 <p> </p> <pre>
  <script> </script> <style> <!-- --> &amp;`
  .split(/\s+/)
  .concat(...TAGS.keys());

/** Each tag, whole. A test compares these with the parser's table. */
export const WHOLE_TAGS = [
  ...['{{if a}}', '{{else}}', '{{else if b}}', '{{/if}}', '{{set a = 1}}', '{{print a}}', '{{echo a}}'],
  ...['{{each l v}}', '{{break}}', '{{continue}}', '{{/each}}', '{{raw}}', '{{/raw}}', '{{attrs {a} b}}'],
  ...["{{include './slow'}}", "{{include './case#a'}}", "{{extend './base'}}"],
  ...["{{block 'a'}}", "{{block 'row' with a}}", '{{super}}', '{{/block}}'],
  ...["{{component './card'}}", "{{slot 'a'}}", "{{slot 'row' as v}}", '{{/slot}}', '{{/component}}'],
  ...["{{push 's'}}", "{{push 's' once}}", '{{/push}}', "{{stack 's'}}"],
  ...["{{defer './slow'}}", "{{defer './failing'}}", '{{catch}}', '{{/defer}}'],
];

const PIECES = [...WORDS, ...WHOLE_TAGS, ' ', ' ', '\n', '\r\n', '`', '${', '\ud83d', 'async ', 'await '];

/** A seeded source of whole numbers below a bound. */
export function randomFrom(seed) {
  let state = seed >>> 0;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

const wordsOf = (source) => source.match(/\{\{|\}\}|<%[=-]?|%>|[\w$]+|[^]/g) ?? [];
const tagsOf = (source) => source.split(/(?=\{\{|<%)|(?<=\}\}|%>)/);

/** Puts a tag before some parts, and its closer after them if it has one. */
function wrap(parts, start, end, tag) {
  const keyword = /\w+/.exec(tag)[0];
  if (TAGS.get(keyword)?.body) parts.splice(end, 0, `{{/${keyword}}}`);
  parts.splice(start, 0, tag);
}

/** Changes a source in one to three places, word by word or tag by tag. `other` lends it parts. */
export function mutate(source, other, random) {
  const pick = (list) => list[random(list.length)] ?? '';
  let result = source;
  for (let left = 1 + random(random(3) + 1); left > 0; left--) {
    const split = random(2) ? wordsOf : tagsOf;
    const parts = split(result);
    const at = random(parts.length + 1);
    const names = parts.filter((part) => /^[\w$]+$/.test(part));
    const [from, to] = [pick(names), pick(WORDS.filter((word) => /^[\w$]+$/.test(word)))];
    pick([
      () => parts.splice(at, 1),
      () => parts.splice(at, random(2), pick(PIECES)),
      () => parts.splice(at, random(2), pick(split(other))),
      () => parts.splice(at, 0, other),
      () => wrap(parts, at, at + random(4), pick(WHOLE_TAGS)),
      () => parts.splice(at, 0, ...parts.slice(at, at + 1 + random(4))),
      () => parts.splice(random(parts.length), 0, ...parts.splice(at, 1)),
      () => parts.forEach((part, index) => part === from && (parts[index] = to)),
    ])();
    result = parts.join('');
  }
  return result;
}
