import { byContext, refused } from './support.mjs';

const inStyle = (a, expected) => ['<style>a { b: {{a}} }</style>', { a }, `<style>a { b: ${expected} }</style>`];

export default [
  ...[
    -1.5,
    '50%',
    '#0af',
    '1px solid red',
    '16 / 9',
    'rgba(0, 0, 0, .5)',
    'calc((1px + 2em) * 3)',
    'var(--a)',
    '"Noto Sans", 宋体',
  ].map((a) => inStyle(a, a)),
  ...[
    'red; top: 0',
    '}',
    'url(a)',
    'expression(a)',
    'rgb(1',
    '(a)',
    'a /* b',
    '/style',
    '"a',
    '\\3c',
    '</style>',
    '@import',
    'a\nb',
  ].map((a) => inStyle(a, 'invalid')),
  [
    `<p style="width: {{n}}%; font: {{f}}; {{n ? 'top: 0' : ''}}">`,
    { n: 5, f: "'A B'" },
    '<p style="width: 5%; font: &#39;A B&#39;; top: 0">',
  ],
  [
    '<style>.a-{{n}}::after { content: "{{a}}" "{{b}}" } /* {{c}} */</style>',
    { n: 1, a: 'Hi, you!', b: '";a', c: '*/' },
    '<style>.a-1::after { content: "Hi, you!" "invalid" } /* invalid */</style>',
  ],
  [
    `<p style="a: url({{u}}); b: URL( '{{u}}' ); c: url(&quot;/a/{{u}}?b={{u}}&quot;); d: {{u}}">`,
    { u: 'a) b' },
    `<p style="a: url(a%29%20b); b: URL( 'a%29%20b' ); c: url(&quot;/a/a%29%20b?b=a%29%20b&quot;); d: invalid">`,
  ],
  [
    '<style>@import "{{u}}"; a { b: url({{u}}) url({{a}}{{b}}) }</style>',
    { u: 'javascript:a', a: 'javascript', b: ':a' },
    '<style>@import "about:invalid"; a { b: url(about:invalid) url(javascriptabout:invalid) }</style>',
  ],
  ['<style>a { b: url({{u}}) }</style>', { u: '/a?b&c</style>' }, '<style>a { b: url(/a?b&c%3c/style%3e) }</style>'],
  refused('<style>a { b: \\§{{a}} }</style>', /escape in CSS/),
  refused('<style>a { b: url(§{{a}}://b) }</style>', /whole URL/),
  refused('<style><§{{a}}</style>', /element's name/),
].map(byContext);
