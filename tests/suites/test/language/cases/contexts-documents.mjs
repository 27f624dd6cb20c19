import { byContext, refused } from './support.mjs';

const a = 'javascript:<go> &';
const XML = '<?xml version="1.0"?>';
const named = (name, text) => ({ files: { [name]: text }, isAboutFiles: true });

export default [
  [
    `${XML}<rss><link href="{{a}}">{{a}}</link><title><b>{{a}}</b></title></rss>`,
    { a },
    `${XML}<rss><link href="javascript:&#60;go&#62; &#38;">javascript:&#60;go&#62; &#38;</link><title><b>javascript:&#60;go&#62; &#38;</b></title></rss>`,
  ],
  [`${XML}<{{n}} {{n}}="1" a-{{m}}="2"></{{n}}>`, { n: 'dc:名', m: 1 }, `${XML}<dc:名 dc:名="1" a-1="2"></dc:名>`],
  ...['', '1a', 'a b', 'a><b'].map((n) => [
    `${XML}<{{n}}/>`,
    { n },
    { code: 'unsafe-context', line: 1, column: XML.length + 2, says: /a name in XML/ },
  ]),
  ['<xml><![CDATA[{{a}}]]></xml>', { a: ']]><a>' }, '<xml><![CDATA[]]&#62;&#60;a&#62;]]></xml>'],
  ['<xml><![CDATA[{{a}}>]]></xml>', { a: ']]' }, '<xml><![CDATA[]] >]]></xml>'],
  [
    "{{include './mail.txt.art'}}",
    { a: 'a<b' },
    'To: <a&#60;b> <a href="a&#60;b',
    named('mail.txt.art', 'To: <{{a}}> <a href="{{a}}'),
  ],
  // A browser runs scripts in SVG, and in a part of a page whatever element it starts with.
  [`${XML}<svg><a href="{{a}}"/></svg>`, { a }, `${XML}<svg><a href="about:invalid"/></svg>`],
  ['<router-link><a href="{{a}}">', { a }, '<router-link><a href="about:invalid">'],
  ['<h{{n}}><note><link href="{{a}}">', { n: 1, a }, '<h1><note><link href="about:invalid">'],
  ['<note><![CDATA[><script>f({{n}})</script>', { n: 'a' }, '<note><![CDATA[><script>f("a")</script>'],
  refused('To: <§{{a}}>', /element's name/),
  [
    `${XML}<rss><title lang="{{a}}">{{a}}{{n}}</title></rss>`,
    { a: '\0\v\x1b\uffff\t\n😀&', n: 0 },
    `${XML}<rss><title lang="����\t\n😀&#38;">����\t\n😀&#38;0</title></rss>`,
  ],
].map(byContext);
