import { byContext, marked, refused } from './support.mjs';

const js = 'javascript:go()';
const INVALID = '<a href="about:invalid">';
const svg = 'data:image/svg+xml;base64,AA==';
const png = 'data:image/png;base64,AA==';

export default [
  ...['https://a.test/b', 'HTTP://a', '//a', '/a:b', 'a?b:c', '10:30', 'mailto:a@b', 'tel:+1', 'sms:1', '#a', ''].map(
    (u) => ['<a href="{{u}}">', { u }, `<a href="${u}">`],
  ),
  ...[js, ' \x01Java\tScr\nipt:go()', 'vbscript:a', png, 'data:text/html,a', 'ftp://a'].map((u) => [
    '<a href="{{u}}">',
    { u },
    INVALID,
  ]),
  ['<a href="{{u}}">', () => ({ u: () => js }), INVALID],
  ['<a href="{{u}}">', () => ({ u: new URL(js) }), INVALID],
  ['<a href="{{...u}}">', { u: [js, ['javascript']] }, INVALID],
  ['<a href="{{a}}{{b}}">', { a: 'java', b: 'script:go()' }, INVALID],
  ['<a href="java{{a}}">', { a: 'script:go()' }, INVALID],
  ['<a href=" {{a}}:go()">', { a: 'javascript' }, INVALID],
  ['<a href="{{a}}&{{b}}">', { a: 'javascript', b: '#58;go()' }, INVALID],
  ['<a href="{{a}}&{{b}};go()">', { a: 'javascript', b: 'colon' }, INVALID],
  ['<a href="{{each l}}{{$value}}{{/each}}">', { l: ['javascript', ':', 'go()'] }, INVALID],
  ['<a href="{{@a}}{{b}}">', { a: 'javascript:', b: 'go()' }, INVALID],
  ['林<a href="{{a}}/a/{{b}}?p={{b}}">', { a: js, b: 1 }, `林${INVALID}`],
  [
    '<a href="{{a}}/a/{{b}}?p={{b}}#{{b}}">',
    { a: 'https://林', b: "a/'&" },
    '<a href="https://林/a/a/&#39;&#38;?p=a%2F&#39;%26#a%2F&#39;%26">',
  ],
  ['<a href="{{a}}&amp;b=1"><a href="{{a}}&b=1">', { a: 'x&y' }, '<a href="x&#38;y&amp;b=1"><a href="x&#38;y&b=1">'],
  ['<a href="{{if a}}{{a}}{{else}}javascript:;{{/if}}">', {}, '<a href="javascript:;">'],
  ['<a href="{{if a}}{{a}}{{else}}javascript:;{{/if}}">', { a: js }, INVALID],
  ['{{if a}}<a href="{{a}}{{else}}<a href="/b{{/if}}/c">', { a: js }, INVALID],
  ['{{if a}}<a href="{{a}}{{else}}<a href="/b{{/if}}/c">', {}, '<a href="/b/c">'],
  [`{{block 'a'}}<a href="{{u}}/{{block 'b'}}b{{/block}}">{{/block}}{{push 'x'}}{{/push}}`, { u: js }, INVALID],
  [`<a href="{{u}}{{push 'x'}}<a href="{{u}}/">{{/push}}/">{{stack 'x'}}`, { u: js }, INVALID + INVALID],
  [
    '<a href="{{u}}"><a href="{{u}}/"><a href="{{@u}}">',
    () => ({ u: marked('a:b') }),
    '<a href="a:b"><a href="a:b/"><a href="a:b">',
  ],
  [
    '<a href="{{u}}"><a href="{{u}}/">',
    { u: 'FTP://a' },
    '<a href="FTP://a"><a href="FTP://a/">',
    { options: { urlSchemes: ['Ftp'] } },
  ],
  [
    '<a href="weixin://{{a}}?b={{a}}"><a href="mailto:{{a}}">',
    { a: 'a@b' },
    '<a href="weixin://a@b?b=a%40b"><a href="mailto:a@b">',
  ],
  [
    '<form action="{{u}}"><button formaction="{{u}}"><object data="{{u}}">',
    { u: js },
    '<form action="about:invalid"><button formaction="about:invalid"><object data="about:invalid">',
  ],

  [
    '<a href="?{{a}}={{a | encodeURIComponent}}&{{encodeURIComponent(a)}}">',
    { a: 'a b' },
    '<a href="?a%20b=a%20b&a%20b">',
  ],
  [`<a href="?a={{'a b'}}&b={{b}}&c={{c}}">`, { b: '\ud800', c: null }, '<a href="?a=a%20b&b=%EF%BF%BD&c=">'],
  ['<a href="{{a}}&q={{q}}&amp;r={{q}}">', { a: '/l?p=1', q: '&#' }, '<a href="/l?p=1&q=%26%23&amp;r=%26%23">'],
  ['<a href="/l?{{q}}">', () => ({ q: new URLSearchParams({ a: '1 &', b: 2 }) }), '<a href="/l?a=1+%26&#38;b=2">'],
  [
    `<a href="?a=1{{b ? '&b=1' : c}}{{!b ? '&b=1' : c}}&d={{b ? encodeURIComponent(c) : c}}">`,
    { b: true, c: '&' },
    '<a href="?a=1&#38;b=1%26&d=%26">',
  ],
  [
    `<a href="{{a || 'javascript:;'}}"><a href="{{a ? a : 'weixin://a'}}/b"><a href="{{u || '#'}}">`,
    { u: js },
    `<a href="javascript:;"><a href="weixin://a/b">${INVALID}`,
  ],
  [
    '<a href="{{@a}}/{{b}}"><a href="{{@a}}{{b}}">',
    { a: 'app://x', b: 'c' },
    '<a href="app://x/c"><a href="app://xc">',
  ],
  [
    '<a href="{{a}}"><a href="{{a}}/b"><a href="{{u}}{{a}}">',
    { a: 'https://a.test/', u: 'javascript:' },
    `<a href="https:&#x2F;&#x2F;a.test&#x2F;"><a href="https:&#x2F;&#x2F;a.test&#x2F;/b">${INVALID}`,
    { imports: { $escape: (text) => String(text).replaceAll('/', '&#x2F;') } },
  ],
  ['<a href="/l{{if a}}?a={{a}}{{/if}}{{if b}}&b={{b}}{{/if}}">', { a: '#', b: '&' }, '<a href="/l?a=%23&b=%26">'],

  [
    '<img src="{{u}}"><img src="data:{{t}};base64,{{b}}">',
    { u: png, t: 'image/png', b: 'AA==' },
    `<img src="${png}"><img src="${png}">`,
  ],
  [
    '<img src="{{u}}"><img src="data:{{t}},a">',
    { u: 'data:image/svg+xml,a', t: 'text/html' },
    '<img src="data:image/svg+xml,a"><img src="about:invalid">',
  ],
  ...[
    '<img src="§">',
    '<source srcset="§ 2x">',
    '<video poster="§">',
    '<link rel="icon" href="§">',
    '<link href="§" rel="apple-touch-icon">',
    '<svg><image href="§"/></svg>',
    '<p style="a: url(§)">',
  ].flatMap((place) => [svg, 'cid:logo@a'].map((u) => [place.replace('§', '{{u}}'), { u }, place.replace('§', u)])),
  ...['<iframe src="§">', '<link rel="stylesheet" href="§">', '<object data="§">', '<svg><use href="§"/></svg>'].map(
    (place) => [place.replace('§', '{{u}}'), { u: svg }, place.replace('§', 'about:invalid')],
  ),
  [
    `<img src="data:image/svg+xml,{{a}}" style="a: url('data:image/svg+xml,{{a}}')">`,
    { a: '<' },
    `<img src="data:image/svg+xml,&#60;" style="a: url('data:image/svg+xml,%3c')">`,
  ],
  ['<img src="{{a}}img/{{b}}.png">', { a: '/s/', b: 'a:b' }, '<img src="/s/img/a:b.png">'],
  [
    '<img srcset="{{a}} 1x,{{b}} 2x, /c?w={{c}} 3x, {{d}}">',
    { a: js, b: png, c: '1 2', d: '/a, x:y' },
    `<img srcset="about:invalid 1x,${png} 2x, /c?w=1%202 3x, /a, about:invalid">`,
  ],

  [
    '<script src="/js/{{a}}.js?v={{a}}"></script><script src="https://a.test/{{a}}"></script><script src="app.{{a}}.js"></script>',
    { a: 'b c' },
    '<script src="/js/b c.js?v=b%20c"></script><script src="https://a.test/b c"></script><script src="app.b c.js"></script>',
  ],
  ...['', '/', '//', 'https://', 'https://a.test', 'https:', 'h', '\\', 'data:,'].map((start) =>
    refused(`<script src="${start}§{{a}}/a.js"></script>`, /origin/),
  ),
  ...[
    ['https://cdn.test/js', true],
    ['/static', true],
    ['HTTPS://CDN.test:443/js/b', true],
    ['https://cdn.test/js/..', false],
    ['https://cdn.test/js/%2e%2E', false],
    ['https://cdn.test.evil.test/js', false],
    ['https://cdn.test@evil.test/js', false],
    ['//evil.test/static', false],
    ['/\\evil.test/static', false],
    ['/static/../uploads', false],
    ['data:,go()//', false],
  ].map(([base, isListed]) => [
    '<script src="{{base}}/a.js"></script>',
    { base },
    `<script src="${isListed ? `${base}/a.js` : 'about:invalid'}"></script>`,
    { options: { scriptSources: ['https://cdn.test/js/', '/static/'] } },
  ]),
  refused('<svg><script href="§{{a}}"/></svg>', /origin/),
  refused(`<a href="javascript:go('§{{a}}')">`, /onclick/),
  refused('<a href="&#106;ava\tscript:go(/?§{{a}}/)">', /onclick/),
  refused('<a href="javascript&colon;§{{a}}">', /more than one way/),
  refused('<iframe src="data:text/html,§{{a}}"></iframe>', /as a script or a page/),
  [
    `<a href="data:text/calendar,{{a}}" style="background: url('data:image/svg+xml,{{b}}')">`,
    { a: 'A\r\nNo. #12', b: '#0a7' },
    `<a href="data:text/calendar,A%0D%0ANo. %2312" style="background: url('data:image/svg+xml,%230a7')">`,
  ],
  [
    '<img srcset="{{a}} 1x, /big/{{b}}.png {{n}}x"><img srcset="{{c}}">',
    { a: '/Acme Inc.png', b: 'a b', n: 2, c: 'a.png 1x, b.png 2x' },
    '<img srcset="/Acme%20Inc.png 1x, /big/a%20b.png 2x"><img srcset="a.png 1x, b.png 2x">',
  ],
  [
    `<img srcset="{{a + ' 2x'}}"><img {{attrs {srcset: [a + ' 1x', \`\${a} \${n}x\`]} }}>`,
    { a: '/a b.png', n: 2 },
    '<img srcset="/a%20b.png 2x"><img srcset="/a%20b.png 1x, /a%20b.png 2x">',
  ],
  [`<img srcset="{{'/a?w=1 1x, ' + b + ' 2x'}}">`, { b: '/b.png' }, '<img srcset="/a?w=1 1x, /b.png 2x">'],
].map(byContext);
