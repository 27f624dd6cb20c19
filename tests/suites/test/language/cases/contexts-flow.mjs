import { byContext, refused } from './support.mjs';

const u = 'javascript:go()';
const LINK = '<a href="about:invalid">';

export default [
  [
    '<input{{if a}} checked{{else}} id="b"{{/if}}{{if a}} hidden{{/if}} src="{{u}}">',
    { a: 1, u },
    '<input checked hidden src="about:invalid">',
  ],
  [
    '<p class="a{{each l}} {{$value}}{{else}} none{{/each}}"{{each l}} data-a="{{$value}}"{{/each}}>',
    { l: [1] },
    '<p class="a 1" data-a="1">',
  ],
  ['{{if a}}<a id="b"{{else}}<a{{/if}} href="{{u}}">', { u }, LINK],
  ['<a <% switch (a) { case 1: %>id="b" <% break; default: %><% } %>href="{{u}}">', { u }, LINK],
  [
    '<script>[<% for (const v of l) { if (!v) continue %>{{v}},<% } %>]</script>',
    { l: ['a', 0] },
    '<script>["a",]</script>',
  ],
  ['<script>[<% l.map((v) => { %>{{v}},<% }) %>]</script>', { l: ['a'] }, '<script>["a",]</script>'],
  refused('§{{if a}}<a href="{{/if}}{{u}}">', /an attribute in double quotes or in text/),
  refused('§{{if a}}<script>{{/if}}{{if a}}</script>{{/if}}', /<script> or in text/),
  refused('{{if a}}<a href="{{else}}<a title="{{/if}}§{{u}}">', /by the way to it/),
  refused('§{{each l}}<a title="{{/each}}">', /starts in text and ends in an attribute/),
  refused('§{{each l}}<a title="{{if a}}{{break}}{{/if}}">{{/each}}', /may end in/),
  refused('§<% a: { %><a title="<% if (b) break a %>"><% } %>', /may end in/),
  refused('<script>§{{each l}}({{/each}}</script>', /another place at each turn/),
  refused('<a title="<% if (a) return %>">', /the template may end in/),
  refused('{{a}}<script>', /ends in a <script>/),
  refused('<a href="', /ends in an attribute/),
  refused('a <', /ends in an HTML tag/),

  [
    `<title>{{block 'a'}}{{x}}{{/block}}</title><!-- {{include './part'}} --><a href="/{{include './part'}}">`,
    { x: '<' },
    '<title>&#60;</title><!-- [&#60;] --><a href="/[&#60;]">',
  ],
  [`<p title="{{include './quoted'}}">`, { x: 'a onclick=b' }, '<p title="say &#34;a onclick=b&#34;">'],
  [`<p title="{{component './card'}}<a href="{{u}}/">{{/component}}">`, { u }, '<p title="[]">'],
  [
    `{{extend './base'}}{{block 'a'}}<a href="{{u}}">{{super}}{{/block}}`,
    { u },
    `${LINK}A`,
    { files: { 'base.art': "{{block 'a'}}A{{/block}}" } },
  ],
  [`a<p title="{{block 'a'}}<b id='{{include './part'}}'>{{/block}}">`, { x: 1 }, `a<p title="<b id='[1]'>">`],
  [
    `<% const link = async (to) => { %><a href="{{to}}/"><% } %><% link(u); link('b') %>`,
    { u },
    `${LINK}<a href="b/">`,
  ],
  [
    `<style>{{include './a'}}</style><script><%- include('./b') %>;f({{x}})</script>`,
    { x: 'x' },
    '<style>a > b {}</style><script>g(x);h();f("x")</script>',
    { files: { 'a.art': 'a > b {}', 'b.art': "g({{@x}});{{include './c'}}", 'c.art': 'h()' } },
  ],
  ...[`{{include './part'}}`, `<%- include('./part') %>`, `{{include './' + 'part'}}`].map((tag) =>
    refused(`<script>${tag}</script>`, /include stands in a script.*escaped for text/, {
      files: { 'part.art': '{{x}}' },
    }),
  ),
  refused(`<style>{{include './a'}}</style>`, /escaped for text/, {
    files: { 'a.art': "{{include './b'}}", 'b.art': '{{x}}' },
  }),
  refused(`<a onclick="§{{include './part'}}">`, /include stands in a script/),
  refused(`<style>§{{stack 'a'}}</style>`, /stack stands in CSS/),
  refused(`<a href="§{{block 'a'}}{{/block}}">`, /block stands in a URL/),
  refused(`<a §{{component './box'}}{{/component}}>`, /component stands in an attribute's name/),
  refused(`§{{block 'a'}}<a title="{{/block}}">`, /must end where it starts/),
  refused(`§{{push 'a'}}<script>{{/push}}`, /push ends in a <script>/),
  refused(`<textarea>{{block 'a'}}<a href="§{{u}}">{{/block}}</textarea>`, /a URL or in text/),

  [
    '<% function link(to) { %><a href="{{to}}/"><% } %><% link(u) %><p class="{{if l.includes(1)}}a{{/if}}">',
    { u, l: [1] },
    `${LINK}<p class="a">`,
  ],
  ['<p class="<% try { %>{{a.b}}<% } catch { %>none<% } %>">', {}, '<p class="none">'],
  refused('§<% function open() { %><a href="<% } %>', /function ends in an attribute/),
  refused('<% function show() { %>{{a}}<% } %><script>§<% show() %></script>', /may print/),
  refused('<% function show() { %>{{a}}<% } const b = show %><script>§<% if (b()) {} %></script>', /may print/),
  refused('<% l.push(function () { %>{{a}}<% }) %><script>§<% l[0]() %></script>', /may print/),
  refused(`<% const part = include %><script>§<% part('./bold') %></script>`, /may print/),
  refused('<% try { %><a href="§{{a.b}}"><% } catch {} %>{{u}}', /if this tag throws/),
  refused('<script>§<% a && l.forEach((v) => { %>{{v}}<% }) %></script>', /may print/),
  refused('<script>§<% a ? l.map((v) => { %>{{v}}<% }) : 0 %></script>', /may print/),
  [
    `<% function link() { %><a href="/{{a.b.c}}"><% } %><% quietly(link) %>{{u}}`,
    () => ({
      a: {},
      u: ' onclick=go()',
      quietly(run) {
        try {
          run();
        } catch {
          /* The error is dropped. */
        }
      },
    }),
    ' onclick=go()',
  ],
  refused('<% $escape = String %><a href="§{{a}}">', /\$escape of its own/),
].map(byContext);
