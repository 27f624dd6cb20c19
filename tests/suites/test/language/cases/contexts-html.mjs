import { byContext, refused } from './support.mjs';

const js = 'javascript:go()';

export default [
  [`<p title="{{a}}" lang='{{a}}'>{{a}}</p>`, { a: '<"' }, `<p title="&#60;&#34;" lang='&#60;&#34;'>&#60;&#34;</p>`],
  [
    '<textarea><a href={{a}}></textarea><title><b {{a}}></title>',
    { a: js },
    `<textarea><a href=${js}></textarea><title><b ${js}></title>`,
  ],
  ['<TITLE>a</TiTlE ><A HREF = "{{a}}">', { a: js }, '<TITLE>a</TiTlE ><A HREF = "about:invalid">'],
  ['1 < {{a}} <= <3 </> {{a}}', { a: 2 }, '1 < 2 <= <3 </> 2'],
  [
    '<p title="a>b" data-href="{{a}}" action="{{a}}" only="{{a}}">',
    { a: js },
    `<p title="a>b" data-href="${js}" action="${js}" only="${js}">`,
  ],
  ['<a/href="{{a}}"x=">"href="{{a}}">', { a: js }, '<a/href="about:invalid"x=">"href="about:invalid">'],
  [
    `<input {{a ? 'checked' : ''}} {{a && 'disabled'}} size={{a ? 1 : 2}} value="{{a}}">`,
    { a: true },
    '<input checked disabled size=1 value="true">',
  ],
  [
    '<{{@t}} {{@a}} class={{@t}} href="{{u}}"></{{@t}}>',
    { t: 'a', a: 'id="x"', u: js },
    '<a id="x" class=a href="about:invalid"></a>',
  ],
  [
    '<p class={{a}} id=a{{a}}b lang = {{e}} dir={{a}}{{a}}>',
    { a: ' >"', e: '' },
    '<p class=" &#62;&#34;" id="a &#62;&#34;b" lang = "" dir=" &#62;&#34; &#62;&#34;">',
  ],
  ['.<p {{each l}}id={{$value}}{{/each}}>', { l: ['a b', 'c d'] }, '.<p id="a bid=c d">'],
  [
    '{{each l}}<p id{{if $value}}={{$value}}{{/if}}={{b}} lang={{b}}>{{/each}}',
    { l: ['a', ''], b: ' ' },
    '<p id="a= " lang=" "><p id=" " lang=" ">',
  ],
  refused('<p {{if a}}id{{/if}}=b=§{{c}}>', /starts at different places/),
  ['<p id=a"{{a}} class={{if b}}x{{a}}{{else}}y{{/if}}>', { a: ' ', b: 1 }, '<p id="a&#34; " class="x ">'],
  [
    '<a href={{a}} onclick=f({{n}}) style=top:{{n}}><img src=/a/{{n}}?b={{a}}>',
    { a: js, n: 'a' },
    '<a href="about:invalid" onclick="f(&#34;a&#34;)" style="top:a"><img src="/a/a?b=javascript%3Ago()">',
  ],
  ['<h{{n}} id="a">{{n}}</h{{n}}><H{{n + 1}}>', { n: 1 }, '<h1 id="a">1</h1><H2>'],
  ...[0, 7, '', '1 onclick=go()', 'r'].map((n) => [
    '<p><h{{n}}>',
    { n },
    { code: 'unsafe-context', line: 1, column: 6, says: /from 1 to 6/ },
  ]),
  refused('<p §{{a}}>', /attribute's name/),
  refused('<p data-§{{a}}="1">', /attribute's name/),
  refused(`<p §{{a || 'b'}}>`, /attribute's name/),
  refused('<h1§{{a}}>', /element's name/),
  refused('a <§{{a}}', /element's name/),
  refused('</§{{a}}>', /element's name/),
  refused('<!§{{a}}>', /element's name/),
  refused('<title></§{{a}}></title>', /element's name/),
  refused('<iframe srcdoc="§{{a}}"></iframe>', /srcdoc/),
  refused('<meta http-equiv="Refresh" content="0; url=§{{a}}">', /meta refresh/),
  refused('<meta content="§{{a}}" http-equiv=refresh>', /meta refresh/),
  refused('<meta http-equiv="§{{a}}">', /type of a <meta>/),
  [
    '<meta name="a" content="{{a}}"><meta http-equiv="refresh" content="5">',
    { a: js },
    `<meta name="a" content="${js}"><meta http-equiv="refresh" content="5">`,
  ],

  ['<!-- {{a}} --><!--{{a}}-->', { a: '2-1 -->' }, '<!-- 2-1 --&#62; --><!--2-1 --&#62;-->'],
  ['<!-- {{a}}> {{b}}{{a}}{{b}}> -->', { a: '--', b: '' }, '<!-- -- > -- > -->'],
  [
    '<!--><a href="{{a}}"><!---><a href="{{a}}"><!-- --!><a href="{{a}}">',
    { a: js },
    '<!--><a href="about:invalid"><!---><a href="about:invalid"><!-- --!><a href="about:invalid">',
  ],
  [
    '<!--[if mso]><v:rect href="{{a}}" w={{a}}><![endif]--><!--[if !mso]><!--><a href="{{a}}"><!--<![endif]-->',
    { a: js },
    `<!--[if mso]><v:rect href="${js}" w=${js}><![endif]--><!--[if !mso]><!--><a href="about:invalid"><!--<![endif]-->`,
  ],
  [
    '<?xml version="{{a}}"?><!DOCTYPE {{a}}><![CDATA[{{a}}]]>',
    { a: 1 },
    '<?xml version="1"?><!DOCTYPE 1><![CDATA[1]]>',
  ],
  refused('<!-- --§{{a}}> <p> -->', /end of a comment/),

  [
    '<svg viewBox="0 0 {{n}} 9"><title>{{n}}</title><style/><use xlink:href="#i{{n}}"/><a xlink:href="{{u}}"/></svg><title><b {{n}}></title>',
    { n: 1, u: js },
    '<svg viewBox="0 0 1 9"><title>1</title><style/><use xlink:href="#i1"/><a xlink:href="about:invalid"/></svg><title><b 1></title>',
  ],
  [
    '<svg><title><a href="{{u}}"></a></title></svg>',
    { u: js },
    '<svg><title><a href="about:invalid"></a></title></svg>',
  ],
  [
    '<svg><set to="{{u}}"/><animate values="#fff;{{c}};{{u}}"/></svg>',
    { u: js, c: '#000' },
    '<svg><set to="about:invalid"/><animate values="#fff;#000;about:invalid"/></svg>',
  ],
  [
    '<svg><script><![CDATA[ if (a<b) f({{n}}) ]]></script></svg>',
    { n: 'a' },
    '<svg><script><![CDATA[ if (a<b) f("a") ]]></script></svg>',
  ],
  refused('<svg><script>f(&quot;§{{a}}&quot;)</script></svg>', /more than one way/),
  refused('<svg><script>f("&§{{a}}")</script></svg>', /more than one way/),
  refused('<svg><script>f("<{{if a}}a{{/if}}{{a}}")</script></svg>', /may end in|more than one way/),
  // Each of these leaves or enters foreign content, which changes what a textarea or a style holds.
  ...['<svg><p>', '<svg><g><div>', '<svg></p>', '<svg><g></svg>', '<svg/>'].map((start) => [
    `${start}<textarea><a title="</textarea><a href='{{u}}'>">`,
    { u: js },
    `${start}<textarea><a title="</textarea><a href='about:invalid'>">`,
  ]),
  ...[
    '<div><svg></div>',
    '<math><annotation-xml encoding="text/html">',
    '<svg><font color=red>',
    '<math><mi>',
    '<svg><desc>',
  ].map((start) => refused(`${start}<textarea><a title="</textarea><a href='§{{u}}'>">`, /more than one way/)),
  refused('<svg><style>a { b: &quot §{{a}} }</style></svg>', /more than one way/),
  [
    '<svg><style>a&gt;b { c: d }</style></svg><a href="{{u}}">{{u}}',
    { u: js },
    `<svg><style>a&gt;b { c: d }</style></svg><a href="about:invalid">${js}`,
  ],
  refused('<svg><style><a href="§{{a}}"></style></svg>', /more than one way/),
  ['<noscript><img src="{{u}}"></noscript>', { u: js }, '<noscript><img src="about:invalid"></noscript>'],
  refused('<noscript><p title="</noscript><img src=x onerror=§{{a}}>">', /more than one way/),
].map(byContext);
