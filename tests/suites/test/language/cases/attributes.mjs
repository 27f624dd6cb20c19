import { byContext, eitherWay, marked, refused } from './support.mjs';

const error = (says, code = 'unsafe-context') => ({ line: 2, code, says });

/** Each holds for an object that is written out, and for one from the data, whatever `escape` is. */
const EITHER_WAY = [
  ['a', { id: 'x', hidden: true, title: null, lang: undefined, download: false }, 'id="x" hidden'],
  ['a', { value: 0, alt: '', title: `<"&'>` }, 'value="0" alt="" title="&#60;&#34;&#38;&#39;&#62;"'],
  [
    'a',
    { 'aria-busy': false, 'ARIA-x': true, draggable: true, spellcheck: false, 'aria-y': null },
    'aria-busy="false" ARIA-x="true" draggable="true" spellcheck="false"',
  ],
  [
    'a',
    { 'data-a': { b: [1] }, '@click.stop': 'a', viewBox: '0 1' },
    'data-a="{&#34;b&#34;:[1]}" @click.stop="a" viewBox="0 1"',
  ],
  ['a', { class: ['a  b', { c: 1, d: 0 }, '<'] }, 'class="a b c &#60;"'],
  ['a', { class: [{ a: false }, 'b'], id: 1 }, 'class="b" id="1"'],
  ['a', { class: ['a', ['a b', null, false, 0, true, 7], { 'b c': true }] }, 'class="a b 7 c"'],
  ['a', { class: { a: false }, style: {}, id: 1 }, 'id="1"'],
  ['a', { id: 1, ID: 2, Class: 'a', class: 'b' }, 'id="2" Class="a b"'],
  [
    'a',
    { style: { backgroundColor: 'red', '--myTop': 0, left: null, right: false } },
    'style="background-color: red; --myTop: 0"',
  ],
  ['x-y', { action: 'javascript:a', onclick: null, onload: false, online: 1 }, 'action="javascript:a" online="1"'],
  ['meta', { name: 'a', content: 'b' }, 'name="a" content="b"'],
  ['a', { onclick: true }, error(/safe\(\)/)],
  ['meta', { 'http-equiv': 'refresh' }, error(/http-equiv/)],
  ...['a b', 'a>', 'a=', '"', 'a/', ''].map((name) => ['a', { [name]: null }, error(/not a valid name/)]),
].flatMap(eitherWay);

/** Each holds for an object from the data. Written out, these values would be the author's own. */
const FROM_DATA = [
  ['a', { style: { color: 'red; top: 0', 'a;b': 1, behavior: 'url(a)' } }, 'style="color: invalid; invalid; invalid"'],
  ['a', { style: 'top: 0; width: expression(a)' }, 'style="top: 0; width:invalid"'],
  ['a', { href: ' java\tscript:a', ping: '/a?b&c' }, 'href="about:invalid" ping="/a?b&#38;c"'],
  ['a', { href: 'data:image/png,a' }, 'href="about:invalid"'],
  [
    'img',
    { src: 'data:image/png,a', srcset: 'a.png 1x, javascript:a 2x' },
    'src="data:image/png,a" srcset="a.png 1x, about:invalid 2x"',
  ],
  ['form', { action: 'javascript:a' }, 'action="about:invalid"'],
  ['set', { to: 'a;javascript:a' }, 'to="a;about:invalid"'],
  ['a', { onClick: 'go()' }, error(/onClick.*safe\(\)/)],
  ['iframe', { srcdoc: '<b>' }, error(/srcdoc/)],
  ['script', { src: '/a.js' }, error(/scriptSources/)],
  ['script', { type: 'module' }, error(/type/)],
].flatMap((example) => eitherWay(example).slice(1));

export default [
  ...EITHER_WAY,
  ...FROM_DATA,
  [
    "<a {{attrs {id: 1, class: 'a', title: 'a'} none b && {lang: 1} more}}>",
    { more: { title: null, class: ['b', 'a'], id: 2 } },
    '<a id="2" class="a b">',
  ],
  ['<a {{attrs {...a, [b]: 1, 2: 2} }}>', { a: { id: 1 }, b: 'c' }, '<a 2="2" id="1" c="1">'],
  ['<a {{attrs {} }}><a {{attrs a}}>', () => ({ a: Object.create({ id: 1 }) }), '<a ><a >'],
  ['<a {{attrs a}}>', () => ({ a: JSON.parse('{"__proto__": 1}') }), '<a __proto__="1">'],
  ['<a {{attrs {title} }}>', { title: () => '<' }, '<a title="&#60;">'],
  ['\n<a {{attrs a}}>', { a: 'id' }, error(/takes objects.*a string/, 'invalid-argument')],
  ['\n<a {{attrs a}}>', { a: ['id'] }, error(/an array/, 'invalid-argument')],
  ['\n<a {{attrs {id: a.b} }}>', {}, { line: 2, column: 4 }],
  ['{{attrs}}{{attrs.length}}{{attrs + 1}}{{classes}}', { attrs: 'a', classes: 'b' }, 'a1a1b'],
  [
    '<a {{attrs {onclick, href} }}>',
    { onclick: marked('go("a")'), href: marked('javascript:a') },
    '<a onclick="go(&#34;a&#34;)" href="javascript:a">',
  ],
  ["\n<a {{attrs {'x-on:a': 1} }}>", {}, error(/x-on:a/), { options: { scriptAttributes: ['X-on:*'] } }],
  ['<a {{attrs {href} }}>', { href: 'ftp:a' }, '<a href="ftp:a">', { options: { urlSchemes: ['FTP'] } }],
  [
    '{{each l src}}<script {{attrs {src} }}></script>{{/each}}',
    { l: ['/js/a.js', '/js/../a.js'] },
    '<script src="/js/a.js"></script><script src="about:invalid"></script>',
    { options: { scriptSources: ['/js/'] } },
  ],
  ['\n<meta {{attrs {content: 1} }} http-equiv="refresh">', {}, error(/content/)],
  // A name without a value must not join what follows.
  ['<a {{attrs a}}{{attrs b}}>', { a: { o: true }, b: { nclick: 'go()' } }, '<a o nclick="go()">'],
  // Where branches name the element, the stricter rule holds.
  ['{{if a}}<img {{else}}<iframe {{/if}}{{attrs {src: a} }}>', { a: 'data:image/png,a' }, '<img src="about:invalid">'],
  ['<{{@name}} {{attrs {action} }}>', { name: 'form', action: 'javascript:a' }, '<form action="about:invalid">'],
  [
    "<a {{include './own.art'}}>",
    { href: 'javascript:a' },
    '<a href="about:invalid">',
    { files: { 'own.art': '{{attrs {href} }}' } },
  ],
  ...[
    refused('<p>§{{attrs a}}</p>', /among the attributes/),
    refused('<a title="§{{attrs a}}">', /among the attributes/),
    refused('<a data-§{{attrs a}}>', /a space before it/),
    refused('<a href= §{{attrs a}}>', /among the attributes/),
    refused('<a§{{attrs a}}>', /among the attributes/),
    refused('</a §{{attrs a}}>', /start tag/),
    refused('<!-- <a §{{attrs a}}> -->', /among the attributes/),
    refused('<meta http-equiv="refresh" §{{attrs a}}>', /refresh/),
    ['<input disabled {{attrs a}} title="{{b}}">', { a: { id: 1 }, b: '<' }, '<input disabled id="1" title="&#60;">'],
    ["\n<script>{{include './own.art'}}</script>", {}, { line: 2 }, { files: { 'own.art': '<a {{attrs a}}>' } }],
  ].map(byContext),

  [
    "{{set fs = []}}{{component './own.art'}}{{slot 'row' as {a}, [b]}}{{set c = c ?? a}}<% fs.push(() => c); if (!b) return %>{{b}}{{/slot}}{{/component}}{{fs[0]()}}{{fs[1]()}}",
    {},
    'x12',
    { files: { 'own.art': "{{block 'row' with {a: 1}, []}}{{/block}}{{block 'row' with {a: 2}, 'x'}}{{/block}}" } },
  ],
  [`<a {{attrs a | Object.fromEntries}}>`, { a: [['id', 1]] }, '<a id="1">'],
  [
    `<a {{attrs {rel: 'me'} a | JSON.parse | Object.assign {lang: 'en'} }}>`,
    { a: '{"id":1}' },
    '<a rel="me" id="1" lang="en">',
  ],
  [`<a {{attrs {rel: 'me'}, {id: 1 | 2}, a | JSON.parse}}>`, { a: '{"x":1}' }, '<a rel="me" id="3" x="1">'],
  ['\n<a {{attrs a | missing}}>', { a: {} }, error(/missing/, 'unknown-filter')],
  [
    "{{component './own.art' {a: ['x', 'y'], b: 1, c: 2} }}{{slot 'row' as n, text}}{{n}} {{text}};{{/slot}}{{/component}}",
    {},
    '1 x y;3 ;',
    { files: { 'own.art': "{{block 'row' with b, a | classes}}{{/block}}{{block 'row' with b | c}}{{/block}}" } },
  ],

  [`<p class="{{['a', {b, c}] | classes 'd a'}}">{{set e = none | classes}}[{{e}}]`, { b: 1 }, '<p class="a b d">[]'],
];
