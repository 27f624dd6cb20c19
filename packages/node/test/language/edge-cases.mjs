// More cases in the form of core-cases.mjs, for the corners of each feature.
import { withFiles, withFilters } from './core-cases.mjs';

const withArgs = {
  imports: { args: (...all) => JSON.stringify(all), swap: (text, from, to) => text.replace(from, to) },
};
const abc = { a: 1, b: 2, c: 3, l: [1, 2] };

class Inheriting {
  own = 1;
}
Inheriting.prototype.inherited = 2;

export const kept = [
  ['{{a, b}}<%- a, b %><%- a; b %>', abc, '111'],
  [
    '{{@a | args b c}}{{@a | args:b,c}}{{@a | args b + c}}{{@a | args b -c}}',
    abc,
    '[1,2,3][1,2,3][1,5][1,-1]',
    withArgs,
  ],
  [
    '{{@a | args l [0]}}{{@a, b | args}}{{@a | args b `x`}}{{@a | args 1, -2, !a}}',
    abc,
    '[1,1][1,2][1,2,"x"][1,1,-2,false]',
    withArgs,
  ],
  ['{{@a | args l.concat(b c)}}{{@a /* | */ | args}}', abc, '[1,[1,2,2,3]][1]', withArgs],
  ["{{s | swap /a|b/g '-'}}", { s: 'abc' }, '--c', withArgs],
  ["{{if /'/.test(s)}}it's{{/if}}<%= 4 /2 + '/ ' %>", { s: "'" }, "it's2/ "],
  ['{{Date | up}}{{Number | pair Boolean}}', {}, 'UNDEFINED[null,null]', withFilters],
  ['{{a | Math.max 5}}{{set q = a | b}}{{q}}{{print a | b}}', abc, '533'],
  ['{{if a | parseInt}}y{{/if}}', { a: 0, parseInt: 1 }, 'y'],
  ['{{if(!a)}}1{{else whatever}}2{{ /if a }}{{/a}}', abc, '21'],
  ['{{each l v i j}}{{v}}{{i}}{{/each}}{{each l v,i}}[{{$index}}]{{/block}}', abc, '1021[][]'],
  [
    '{{each a ? l : 0 v}}{{v}}{{/each}}{{each l as}}{{$value}}{{/each}}{{each l.map(x => x * 2) v}}{{v}}{{/each}}',
    abc,
    '121224',
  ],
  [
    '{{each o}}{{$index}}{{/each}}{{each t}}{{$index + 1}}{{/each}}',
    { o: new Inheriting(), t: new Uint8Array(2) },
    'owninherited0111',
  ],
  ['{{each o}}<% delete o.b; o.c = 9 %>{{$value}}{{/each}}', () => ({ o: { a: 1, b: 2, c: 3 } }), '19'],
  ['{{each l}}<% var $value; function f() { return $value } %>{{f()}}{{/each}}', abc, '12'],
  ['{{each l}}<% function a() {} var a = 5 %>{{a}}{{/each}}', abc, '55'],
  ['<% x: for (;;) { %>{{each l}}<% x: for (;;) { break x } %>y{{/each}}<% break x } %>', abc, 'yy'],
  ['<% ;(function () { %>{{each l}}{{typeof this}}{{/each}}<% }).call(l) %>', abc, 'undefinedundefined'],
  ['{{each l $data}}{{include "./part"}}{{/each}}', { l: [{ x: 1 }], x: 2 }, '[2]', withFiles],
  ['<% $data = { x: 9 } %>{{x}}{{include "./part"}}', { x: 1 }, '1[9]', withFiles],
  ['<% function row(v) { %>({{v}})<% } %>a{{row(1)}}b', {}, 'ab'],
  ['<% try { %>a{{b.c.d}}e<% } catch (error) { %>!<% } %>', abc, 'a!'],
  ['<% include("./call", { body: function () { %>x<% } }) %>', {}, 'x[]', { files: { 'call.art': '[{{body()}}]' } }],
  ['<% $$out += "k"; var n = $$out.length %>{{n}}', {}, 'k1'],
  ['<% var $escape = function () { return "E" } %>{{a}}{{set block = 1}}{{0 + block}}', abc, 'EE'],
  ['<% var say = print; say("x") %>{{print n}}{{print("<")}}', { n: null }, 'xnull&#60;'],
  ['a<% return "z" %>b', {}, 'z'],
  ['<% if (!a) %>x<% if (!a) %>{{b}}', abc, '2'],
  ['<% /* %>x{{a}}<% */ %>y<% // it\'s %>z<%# " %>', abc, 'yz'],
  ['{{ "<%= a %>" }}{{a}}}<%= a', abc, '{{ "1" }}1}<%= a'],
  ['<% var _ = 1 %><%= _%><%= _ %><% _ = 2 %>{{_}}', {}, '112'],
  ["<%= '{{raw}}' %>{{a}}<%= '{{/raw}}' %><%= '{{/*' %>{{a}}<%= '*/}}' %>", abc, '{{raw}}1{{/raw}}{{/*1*/}}'],
  ["{{extend './base'}}{{block 'a'}}{{/block}}{{block 'a'}}2{{/block}}", {}, '<2|B>', withFiles],
  ["{{extend './base'}}{{block 'a'}}x{{block 'b'}}y{{/block}}z{{/block}}", {}, '<xyz|y>', withFiles],
  ["{{block 'a'}}x{{/block}}{{extend './base'}}{{block 'toString'}}t{{/block}}", {}, '<A|B>', withFiles],
  ["<% include('./slot', $data, { a: 'Z' }) %>", {}, 'Z', withFiles],
  [
    '<% function up(s) { return Math.max(s) } %><script>{{@up}}</script>',
    {},
    '<script>function up(s) { return Math.max(s) }</script>',
  ],
  [
    '{{a}} {{b}} {{c}} {{d}} {{e}}',
    { a: 0.07, b: 19.9, c: 0.1 + 0.2, d: -0, e: 1e21 },
    '0.07 19.9 0.30000000000000004 0 1e+21',
  ],
];

export const corrected = [
  ['{{@a | args b !c typeof b}}{{@a | args ...l new Array(2).length}}', abc, '[1,2,false,"number"][1,1,2,2]', withArgs],
  ['{{@a | args function (x) { return x } x => x {k: "}}"}}}', abc, '[1,null,null,{"k":"}}"}]', withArgs],
  ['{{a | 2}}{{@a | args;}}{{ {k: {j: 1}}.k.j }}{{`}}${a}`}}<%= `%>${a}` %>', abc, '3[1]1}}1%&#62;1', withArgs],
  [
    '{{each (l) v}}{{v}}{{/each}}{{each l, v, i}}{{i}}{{/each}}{{each [[1, 2]] as [x, y]}}{{x + y}}{{/each}}',
    abc,
    '12013',
  ],
  ['{{each [{k: 5}] {k} i}}{{k}}{{i}}{{/each}}', {}, '50'],
  [
    "{{each s | split v i}}{{i}}{{v}}{{/each}}{{each s | pair 'x' v}}{{v}}{{/each}}{{each s | pair s as v}}{{v}}{{/each}}",
    { s: 'p' },
    '0p[&#34;p&#34;,&#34;x&#34;][&#34;p&#34;,&#34;p&#34;]',
    withFilters,
  ],
  [
    '{{if !a}}{{else if s | blank}}y{{/if}}{{set p = 1, q = s | pair 2}}{{p}}{{@q}}',
    { a: 1, s: ' ' },
    'y1[" ",2]',
    withFilters,
  ],
  ['{{each g}}{{$index}}{{$value}}{{/each}}', () => ({ g: ['a', 'b'].values() }), '0a1b'],
  ['{{set}}{{set ? 1 : 2}}{{int}}{{each?.x}}', { set: 's', int: 3, each: { x: 4 } }, 's134'],
  [
    "{{Date || 'none'}} {{new Date(0) instanceof Date}} {{JSON.stringify([1])}}<% const { max } = Math %>{{max(1, 2)}}",
    {},
    'none true [1]2',
  ],
  ['{{typeof process}}{{typeof require}}{{typeof globalThis}}', {}, 'undefined'.repeat(3)],
  ['{{u}} {{o}}', { u: new URL('http://a/?b&c'), o: { toJSON: () => 'a"\n' } }, 'http://a/?b&#38;c a&#34;\n'],
  [
    '<% class A { #x = a; static { print("s") } get x() { return this.#x } } const { b = 5, ...rest } = {} %>{{new A().x}}{{b}}',
    abc,
    's15',
  ],
  ['<% if (!a) { %>y<% } %>\n<% else { %>n<% } %>', abc, 'n'],
  ['a<% if (a) return %>b', abc, 'a'],
  ['a %%> <%% <%= a %> {{"<%%"}}', abc, 'a %> <% 1 &#60;%%'],
  ["{{extend './titled' {title: 0}}}", {}, '[0]', withFiles],
  [
    "{{extend './base'}}{{block 'a'}}{{include './one'}}{{/block}}",
    {},
    '<<A|1>|B>',
    { files: { ...withFiles.files, 'one.art': "{{extend './base'}}{{block 'b'}}1{{/block}}" } },
  ],
];

export const errors = [
  ['{{each l}}\n{{/if}}\n', {}, { line: 2, column: 1, says: /needs \{\{\/each\}\}/ }],
  ['\n<% l.forEach(function () { %>\nx', {}, { line: 2, column: 1, says: /needs <% \}\) %>/ }],
  ['<% l.forEach(function () { %>\n<% } %>x', {}, { line: 2, column: 1, says: /needs <% \}\) %>/ }],
  ['{{if a}}{{else}}\n{{else}}{{/if}}', {}, { line: 2, column: 1, says: /last branch/ }],
  ["{{block 'a'}}\n{{else}}{{/block}}", {}, { line: 2, column: 1, says: /\{\{\/block\}\}/ }],
  ['\n {{else}}', {}, { line: 2, column: 2, says: /no open block/ }],
  ['{{if a}}\n{{f(}}\n{{/if}}', {}, { line: 2, column: 1, says: /Unexpected end/ }],
  ['\n<%- a + %>text', {}, { line: 2, column: 1, says: /Unexpected end/ }],
  ['\n{{a b}}', {}, { line: 2, column: 1, says: /Unexpected token 'b'/ }],
  ['<%\n  var a = 1;\n  var = 2;\n%>', {}, { line: 3, column: 7 }],
  ['\n{{if default}}{{/if}}', {}, { line: 2, says: /\$data\['default'\]/ }],
  ['\n{{a | }}', {}, { line: 2, says: /filter name/ }],
  ['\n{{/* a }}', {}, { line: 2, says: /comment is not closed/ }],
  ['\n<% import a from "b" %>', {}, { line: 2, says: /imports/ }],
  ['<% for (var i = 0; l[i].x; i++) { %>\n{{i}}\n<% } %>', { l: [{ x: 1 }] }, { line: 1, column: 1 }],
  ['<% function f() { %>\n{{a}}<% return 1 } %>\n{{f() + b.c}}', {}, { line: 3, column: 1 }],
  ['<% function f() { %>\n {{b.c}}<% } %>\n<% f() %>', {}, { line: 2, column: 2 }],
  ['<% var a = 1; a.b.c\n%>', {}, { line: 1, column: 15 }],
  ['a\r{{a.b}}', {}, { line: 2, column: 1 }],
  [
    '\n\n {{a}}',
    {
      get a() {
        throw new Error('getter');
      },
    },
    { line: 3, column: 2, says: /getter/ },
  ],
  ['\n<% throw "plain" %>', {}, { line: 2, says: /RuntimeError: plain/ }],
  ["\n{{extend './nowhere'}}\n{{a}}", {}, { line: 2, column: 1, says: /template not found/ }, withFiles],
  ['\n{{include missing}}', {}, { line: 2, says: /name must be a string.*undefined/ }],
  ['\n<% function f() { f() } f() %>', {}, { line: 2, says: /endless recursion/ }],
  [
    '\n{{user.nmae}}',
    { user: { name: 1 } },
    { line: 2, says: /user\.nmae is undefined.*'name'/ },
    { options: { strict: true } },
  ],
  ['{{each l item}}\n{{@iten}}{{/each}}', abc, { line: 2, says: /'item'/ }, { options: { strict: true } }],
];

const trimming = { options: { trimBlocks: true } };

export const added = [
  [
    '{{each a}}x{{else}}1{{/each}}{{each m}}x{{else}}2{{/each}}{{each o}}x{{else}}3{{/each}}',
    { m: new Map(), o: {} },
    '123',
  ],
  ['{{each l}}{{each e}}x{{else}}{{$value}}{{/each}}{{else}}none{{/each}}', abc, '12'],
  [
    '{{each l}}<% return %>{{else}}none{{/each}}{{each e}}{{typeof this}}{{else}}{{set a = 5}}{{a}}{{/each}}{{a}}',
    abc,
    '51',
  ],
  ['{{each e}}{{else}}none{{/each}}', {}, 'none', { imports: { $each: () => {} } }],
  ['{{/* <% if (a) { %> }} */}}{{ /* x */ }}{{a}}', abc, '1'],
  ['{{raw}}<% {{/* <%% {{/raw}}<%= a %>{{ raw }}{{a}}{{ /raw }}{{raw}}', { a: 1, raw: 'r' }, '<% {{/* <%% 1{{a}}r'],
  ['{{if a}}\r\n  <% var b = 1 %> {{/* c */}}\t\r\nx {{set c = 1}}\r\n  {{/if}}', abc, 'x \r\n', trimming],
  [
    "  {{include './part'}}\n  <% print(1) %>\n{{a}}\n\n<% if (a) { -%>\n\n<% } %>",
    abc,
    '  []\n  1\n1\n\n\n',
    { ...withFiles, ...trimming },
  ],
  ['{{n}}{{a ?? 1}}{{if b.c}}{{/if}}{{}}{{each l}}{{/each}}', { n: null, b: {} }, '1', { options: { strict: true } }],
  ['{{json}}{{@json | json}}{{@none | json}}{{set s = json | json}}{{@s}}', { json: 'j' }, 'j"j"null"j"'],
];

const BODY = '(n) { const m = n; return Math.max(m, 1) }';

kept.push(
  ['<% function f() { return 1 } %><%- "(" + f + ")()" %>', {}, '(function f() { return 1 })()'],
  [`<% const o = { f: function ${BODY} } %><%- [o.f].join() %>`, {}, `function ${BODY}`],
  [`<%- '' + function ${BODY} %>`, {}, `function ${BODY}`],
  ['<% var f; f = function () { print() } %>{{@f.toString()}}', {}, 'function () { print() }'],
  ['<% function row(x) { print(x) } row(1) %>{{each l}}{{set row = $value}}{{@row}}{{/each}}', { l: [2] }, '12'],
  [
    '{{if p.include}}{{include "./part"}}{{/if}}{{({ print: 1, block: 2 }).block}}',
    { p: { include: 1 } },
    '[]2',
    withFiles,
  ],
  ['<% print: for (;;) break print %>{{p.extend}}{{p.$each}}{{include "./part"}}', { p: {} }, '[]', withFiles],
);

corrected.push(
  [`<% function f${BODY} %>{{f(5)}}{{Math}}{{@{ Math } | json}} {{@\`\${f}\`}}`, {}, `5{} function f${BODY}`],
  [`<% class A { f${BODY} } %>{{new A().f(2)}} {{@String(A)}}`, {}, `2 class A { f${BODY} }`],
  ['{{each l include}}{{include + 1}}{{/each}}{{include "./part"}}', abc, '23[]', withFiles],
  ['{{set q = s | escape}}{{q}}{{if s | escape}}y{{/if}}', { s: 'a b' }, 'a%20by', { imports: { escape } }],
);

errors.push(
  ['{{each l as [a, b]}}\n\n{{a}}{{/each}}', { l: [[1], null] }, { line: 1, column: 1 }],
  ['{{each l {a} }}\n{{if a}}<% return %>{{/if}}{{/each}}', { l: [{ a: 1 }, null] }, { line: 1, column: 1 }],
  ['<% l.forEach(([a]) => { %>\n{{a}}<% }) %>', { l: [[1], null] }, { line: 1, column: 1 }],
  ['<% for (const [a] of l) { %>\n{{a}}<% } %>', { l: [[1], null] }, { line: 1, column: 1 }],
  ['<% x: for (const [a] of l) { %>\n<% for (;;) continue x } %>', { l: [[1], null] }, { line: 1, column: 1 }],
  ["{{block 'a'}}\n{{each l}}\n{{/block}}", {}, { line: 3, column: 1, says: /needs \{\{\/each\}\}/ }],
  ["{{each l}}\n{{block 'a'}}\n{{/each}}\n{{if a}}{{/if}}", {}, { line: 3, column: 1, says: /needs \{\{\/block\}\}/ }],
  ['\n{{a | text.nope}}', {}, { line: 2, says: /unknown filter 'text\.nope'/ }, { imports: { text: {} } }],
  ['<% const o = { f() {\n  a.b\n} } %>{{o.f()}}', {}, { line: 2, column: 3 }],
);
