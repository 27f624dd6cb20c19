// The query and the fragment of a URL, under `escape: 'context'`.
import { byContext } from './support.mjs';

const data = { q: 'a&b 茶', on: true, n: 2, none: '' };
const Q = 'a%26b%20%E8%8C%B6';
const link = ([query, url]) => [`<a href="/${query}">`, data, `<a href="/${url.replaceAll('&', '&#38;')}">`];

export default [
  ...[
    ["?p=2{{q ? '&q=' + q : ''}}", `?p=2&q=${Q}`],
    ["?p=2{{none ? '&q=' + none : ''}}", '?p=2'],
    ["?p=2{{q && '&q=' + q + '&n=' + (n + 1)}}", `?p=2&q=${Q}&n=3`],
    ['?{{`q=${q}&n=${n}`}}', `?q=${Q}&n=2`],
    ["?{{on ? 'all=1&' : ''}}p=2{{on ? '#top' : ''}}", '?all=1&p=2#top'],
    ["?{{'q=' + encodeURIComponent(q)}}", `?q=${Q}`],
    ["?{{'q=' + q + (on ? '&n=' + n : '')}}", `?q=${Q}&n=2`],
    ["?{{'c=' + (none || '#fff')}}", '?c=%23fff'],
    ["?{{q + '=1'}}", `?${Q}=1`],
    ['?{{q}}', `?${Q}`],
    ['?{{new URLSearchParams({q}).toString()}}', '?q=a%26b+%E8%8C%B6'],
    ['?{{q.toString()}}', `?${Q}`],
    // A text with white space is a part of a value.
    ["?q={{n}}{{on ? ' & #' + n : ''}}", '?q=2%20%26%20%232'],
    ["?p=2{{'&q=a b ' + n}}", '?p=2&q=a b 2'],
    // The query may start within the tag. Its values may be encoded already.
    ["list{{q ? '?q=' + q + '&n=' + n : ''}}", `list?q=${Q}&n=2`],
    ['{{`${none}a/${n}?q=${encodeURIComponent(q)}&m=${q}`}}', `a/2?q=${Q}&m=${Q}`],
    ["{{'list?' + 'a=1&b=' + n}}", 'list?a=1&b=2'],
    // Directly after `=`, all of a tag is one value.
    ["?c={{none || '#fff'}}", '?c=%23fff'],
    ["?back={{'/list?n=' + n}}", '?back=%2Flist%3Fn%3D2'],
    ['?n={{n + 1}}', '?n=3'],
    ['?q={{q | encodeURI}}', `?q=${Q}`],
    ['?{{new URLSearchParams({q, n})}}', '?q=a%26b+%E8%8C%B6&n=2'],
    ["?{{'p=1&' + new URLSearchParams({n})}}", '?p=1&n=2'],
  ].map(link),
  ...['get', 'post', 'put', 'patch', 'delete', 'push-url', 'replace-url']
    .flatMap((verb) => [`hx-${verb}`, `data-hx-${verb}`])
    .map((name) => [
      `<a ${name}="/o?q={{q}}"><a ${name}="{{u}}"><a {{attrs {'${name}': u} }}>`,
      { ...data, u: 'javascript:a' },
      `<a ${name}="/o?q=${Q}"><a ${name}="about:invalid"><a ${name}="about:invalid">`,
    ]),
  [`<a href="{{'/?q=' + q}}"><a {{attrs {href: '/?q=' + q} }}>`, data, `<a href="/?q=${Q}"><a href="/?q=${Q}">`],
  [`<a href="{{u + '?q=' + q}}">`, { ...data, u: 'javascript:a' }, '<a href="about:invalid">'],
  [`{{set s = new URLSearchParams({n, on})}}<a href="?{{s.toString()}}">`, data, '<a href="?n=2&#38;on=true">'],
  ['<a hx-push-url="{{on}}" hx-target="#a-{{q}}">', data, '<a hx-push-url="true" hx-target="#a-a&#38;b 茶">'],
  ['<script>go({{new URLSearchParams({n})}})</script>', data, '<script>go("n=2")</script>'],
  // A value may have brought the `?`, and a value that only looks encoded is encoded.
  ...[
    ["{{base}}{{q ? '&q=' + q : ''}}", `/p?s=1&q=${Q}`],
    ["{{base + '&q=' + q + '&n=' + n}}", `/p?s=1&q=${Q}&n=2`],
    ["{{base + (q ? '&q=' + q : '')}}", `/p?s=1&q=${Q}`],
    ['{{`${base}&q=${q}`}}', `/p?s=1&q=${Q}`],
    ['{{base}}{{and}}q={{q}}', `/p?s=1&q=${Q}`],
    ['{{base}}{{and}}q={{q | encodeURIComponent}}', `/p?s=1&q=${Q}`],
    ["{{base + and + 'q=' + q}}", `/p?s=1&q=${Q}`],
    ["{{'/p?' + (q ? 'q=' + q : '')}}", `/p?q=${Q}`],
    ["{{'/p?q=' + encodeURI(q)}}", `/p?q=${Q}`],
    ["{{'/p?q=' + encoded}}", `/p?q=${Q}`],
    ["{{'/p?q=' + percent}}", '/p?q=100%25cashmere'],
    ["{{'/p?next=' + url}}", '/p?next=%2Fp%3Fq%3Da%2526b%26n%3D2'],
    ["{{'/p?q=tag:' + q}}", `/p?q=tag:${Q}`],
    ["{{base + '&q=' + n + '+' + q}}", `/p?s=1&q=2+${Q}`],
    ["{{'/p?q=' + [q, n]}}", `/p?q=${Q},2`],
    ["{{'/p?n=2' + and + 'a'}}", '/p?n=2&a'],
    ["{{'/p?q=' + ['a', 'b'].map(encodeURIComponent).join('+')}}", '/p?q=a+b'],
    ["/p?q={{[q, 'c++'].map(encodeURIComponent).join(',')}}", `/p?q=${Q},c%2B%2B`],
    ["/p?q={{encodeURIComponent(q).replace(/%20/g, '+')}}", '/p?q=a%26b+%E8%8C%B6'],
    ['/p?q={{encodeURIComponent(n).concat(q)}}', `/p?q=2${Q}`],
    ["/p?n=2{{'&' + new URLSearchParams({n, on}).toString()}}", '/p?n=2&n=2&on=true'],
    ["/p?n=2{{'&' + q.toString()}}", `/p?n=2&${Q}`],
    ["{{'/p?n=2#/' + path}}", '/p?n=2#/a/b'],
    ['/img/{{n}}w={{n}}/{{path}}', '/img/2w=2/a/b'],
  ].map(([href, url]) => [
    `<a href="${href}">`,
    { ...data, base: '/p?s=1', and: '&', encoded: Q, percent: '100%cashmere', url: '/p?q=a%26b&n=2', path: 'a/b' },
    `<a href="${url.replaceAll('&', '&#38;')}">`,
  ]),
  ["<a {{attrs {href: base + '&q=' + q} }}>", { ...data, base: '/p?s=1' }, `<a href="/p?s=1&#38;q=${Q}">`],
].map(byContext);
