// Random sites for the property tests. They stay outside the corrections that docs/migrating.md lists,
// and they reuse a few names in every role, since shadowing is where a rewritten loop would go wrong.
import fc from 'fast-check';

const name = fc.constantFrom('a', 'b', 'v', 'list', '$value', '$index');
const helper = fc.constantFrom('include', 'extend', 'block', 'print', '$each', '$escape');
export const fill = (strings, ...parts) =>
  fc.tuple(...parts).map((values) => strings.reduce((all, text, index) => all + values[index - 1] + text));

const expression = fc.oneof(
  name,
  name,
  fill`'' + ${name} + ${name}`,
  fill`${name} ? 'y' : 'n'`,
  fill`${name} ? '<' : ${name} ? 'b' : ''`,
  fill`${name} || ${name}`,
  fill`typeof ${name}`,
  fill`(${name} || {}).a`,
  fill`tick(${name})`,
  fill`(${name} || {}).${helper}`,
  fill`({ ${helper}: ${name} }).${helper}`,
  fc.constantFrom("'text'", 'n++', 'typeof this', '$data.a', 'kept.map(function (f) { return f() }).join()'),
);
const target = fc.oneof(name, fc.constantFrom('list', 'list', 'map', 'word', 'map.a', 'list.slice(1)'));
const condition = fc.oneof(
  name,
  fill`!${name}`,
  fill`map.${helper}`,
  fc.constantFrom('n++ % 2', '$index > 0', 'tick(a)'),
);
const blockName = fc.constantFrom("'x'", "'y'", "'z'");

const plainText = fc.constantFrom('.', ' ', '\n', '<p>', 'é林', '"\\', '0123456789'.repeat(12));

const simple = (text) =>
  fc.oneof(
    { weight: 4, arbitrary: text },
    { weight: 4, arbitrary: fill`{{${expression}}}` },
    fill`<%= ${expression} %>`,
    fill`{{@ '' + (${expression})}}`,
    fill`{{${name} | wrap ${name}}}`,
    fill`{{print ${name}}}`,
    { weight: 2, arbitrary: fill`{{set ${name} = ${expression}}}` },
    fill`<% ${name} = ${expression} %>`,
    fill`<% var ${name} %>`,
    fill`<% var { a: ${name} } = map, [${name}] = [7] %>`,
    fill`<% kept.push(function () { return typeof ${name} + ${name} }) %>`,
    fc.constantFrom('<% if (n++ < 9) numbers.push(n) %>', '<% delete map.b %>', '<% map.b = n %>', '<%# note %>'),
  );

function body(text, depth, state) {
  const { includes, inFunction, isOpaque, composes, inBlock } = state;
  const inner = (more) => fc.constant(0).chain(() => body(text, depth - 1, { ...state, ...more }));
  const [same, nested] = [inner(), inner({ inFunction: true })];
  const inPart = inner({ inFunction: true, inBlock: true });
  const parts = [{ weight: 10, arbitrary: simple(text) }];
  if (inFunction) parts.push(fill`<% if (${condition}) return %>`, fill`{{if ${condition}}}!<% return n++ %>{{/if}}`);
  if (includes)
    parts.push(
      fc.constantFrom(
        "{{include './part'}}",
        "<% include('./part', { a: v, list: numbers }) %>",
        "<%- include('./' + 'part') %>",
      ),
    );
  if (composes) {
    parts.push(fc.constantFrom("{{stack 's'}}", '{{$blocks.x}}', inBlock ? '{{super}}' : "{{stack 't'}}"));
    parts.push(fill`<b {{attrs {id: ${name}, class: ['c', {d: ${condition}}]} ${fc.constantFrom('', 'map')}}}>`);
    if (includes) parts.push(fc.constant("{{include './part#x'}}"));
  }
  if (composes && depth > 0) {
    const control = fc.constantFrom('break', 'continue');
    parts.push(
      fill`{{push ${fc.constantFrom("'s'", "'t'", "'s' once", "'s' first", "'s' once 'k'")}}}${nested}{{/push}}`,
      fill`{{each ${target} v}}{{$loop.index}}{{$loop.last}}{{if ${condition}}}{{${control}}}{{/if}}${nested}{{/each}}`,
    );
    if (includes)
      parts.push(
        fill`{{component './part'}}${inPart}{{slot ${blockName}}}${inPart}{{/slot}}{{/component}}`,
        fill`{{component './part'}}{{slot ${blockName} as ${name}}}${inPart}{{/slot}}{{/component}}`,
      );
  }
  if (depth > 0) {
    parts.push(
      { weight: 2, arbitrary: fill`{{each ${target}}}${nested}{{/each}}` },
      {
        weight: 2,
        arbitrary: fill`{{each ${target} ${fc.constantFrom('v', 'a b', 'list', 'v,b', 'as v a')}}}${nested}{{/each}}`,
      },
      fill`{{each numbers v}}${nested}<% }) %>`,
      { weight: 2, arbitrary: fill`{{if ${condition}}}${same}{{/if}}` },
      { weight: 2, arbitrary: fill`{{if ${condition}}}${same}{{else if ${condition}}}${same}{{else}}${same}{{/if}}` },
      fill`<% if (${condition}) { %>${same}{{else}}${same}<% } %>`,
      fill`<% for (var i${fc.constant(depth)} = 0; i${fc.constant(depth)} < 2; i${fc.constant(depth)}++) { %>${same}<% if (${condition}) continue %>c<% } %>`,
      fill`<% for (var ${name} in map) { %>${same}<% if (${condition}) break %>b<% } %>`,
      fill`<% ;[1, 2].forEach(function (${name}) { %>${nested}<% }) %>`,
      fill`<% ${fc.constantFrom('numbers', 'map.none')}?.forEach(function (${name}) { %>${nested}<% }) %>`,
      fill`<% { let own = ${expression} %>${same}{{own}}<% } %>`,
      fill`<% switch (typeof ${name}) { case 'string': %>${same}<% break; default: %>${same}<% } %>`,
      fill`{{block ${blockName}}}B${inPart}{{/block}}`,
    );
    if (isOpaque) {
      parts.push(
        fill`<% try { %>t{{a}}u{{a.b.c}}w<% } catch (${name}) { %>${text}<% } %>`,
        fill`<% { function part(${name}) { %>${nested}<% } part(1) %>p{{part(2)}}q{{if part(3)}}{{/if}}<% } %>`,
        fill`<% a = block(function () { %>${nested}<% }) %>`,
      );
    }
  }
  return fc.array(fc.oneof(...parts), { maxLength: 4 }).map((pieces) => pieces.join(''));
}

const plainString = fc.constantFrom('', 'x', '<&>', 'it\'s "so"', '林', `${'long text '.repeat(8)}<b>`);

/**
 * `{ files, data }`, where `data` makes fresh data and `files['page.art']` is to be rendered with `imports`.
 * With `composes` it also has the tags that onca 1.5.6 lacks.
 */
export function sites({ text = plainText, string = plainString, composes = true } = {}) {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      string,
      fc.constantFrom(0, 1, 2.5, -3, true, null),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.record({ a: tie('value'), b: tie('value') }),
    ),
  }));
  const data = fc
    .record({
      a: value,
      b: value,
      v: value,
      list: fc.array(value, { maxLength: 3 }),
      map: fc.record({ a: value, b: value }),
    })
    .map((fields) => () => ({ ...structuredClone(fields), word: 'hi', numbers: [1, 2], n: 0, kept: [] }));

  return fc.constantFrom(false, false, true).chain((isOpaque) => {
    const template = (depth, includes) => body(text, depth, { includes, isOpaque, composes, inFunction: false });
    const files = fc.record({
      'page.art': fill`${fc.constantFrom('', '', "{{extend './layout'}}", "{{extend './middle'}}")}${template(3, true)}`,
      'middle.art': fill`{{extend './layout'}}${template(2, true)}`,
      'layout.art': fill`${template(1, true)}{{block 'x'}}X{{/block}}${text}{{block 'y'}}Y{{/block}}`,
      'part.art': fill`{{set n = n || 0, kept = [], numbers = [3], map = map || {}}}P${template(2, false)}${fc.constant(composes ? "{{block 'x' with a}}{{block 'content'}}C{{/block}}{{/block}}" : '')}`,
    });
    return fc.record({ files, data });
  });
}

export const imports = { wrap: (value, other) => `(${typeof value}${other})`, tick: (value) => value };
