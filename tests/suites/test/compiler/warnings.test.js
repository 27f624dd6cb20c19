// Each rule, on templates that it must tell of, and on their neighbours that work as meant.
import { createEngine } from '@onca/node';
import { describe, expect, test } from 'vitest';

const { analyze } = createEngine({ imports: { money: String, text: { trim: String } } });

/** By code: [a template with `§` at the place of its one warning, a part of the remedy]. */
const TOLD = {
  'set-in-block': [
    ["{{block 'a'}}§{{set title = title || 'None'}}{{title}}{{/block}}", '<% title = … %>'],
    ["{{block 'a'}}{{title}}{{if sale}}§{{set title = 'Sale'}}{{/if}}{{/block}}", 'starts as undefined'],
    ["{{title}}{{block 'a'}}{{if sale}}§{{set title = 'Sale'}}{{/if}}{{title}}{{/block}}", 'does not run'],
    ["{{component './c'}}§{{set n = n + 1}}{{n}}{{/component}}", 'this component'],
    ["{{push 'a'}}§{{set n = 1}}{{/push}}{{n}}", 'gone at its end'],
  ],
  'set-in-each': [
    ['{{set sum = 0}}{{each l n}}§{{set sum = sum + n}}{{/each}}', '<% sum = … %>'],
    ["{{set c = 'a'}}{{each l p}}{{if p}}§{{set c = 'b'}}{{/if}}{{c}}{{/each}}", 'does not run'],
    ['{{c}}{{each l p}}{{if p}}§{{set c = 1}}{{else if q}}{{set c = 2}}{{/if}}{{c}}{{/each}}', 'does not run'],
    ['{{c}}{{each l p}}{{if p}}{{if q}}§{{set c = 1}}{{/if}}{{c}}{{/if}}{{/each}}', 'does not run'],
  ],
  'duplicate-block': [
    ["{{extend 'l'}}{{block 'a'}}{{block 'b'}}top{{/block}}§{{block 'b'}}end{{/block}}{{/block}}", "named 'b'"],
  ],
  'dropped-output': [
    ["§{{block 'a'}}A{{/block}}{{extend 'l'}}", 'before extend'],
    ["<% function row(v) { %>{{v}}<% } %>§{{include 'list' {row} }}", 'misplaced or lost'],
    ['<% function row(v) { %>{{v}}<% } %>§<% $data.row = row %>', 'misplaced or lost'],
  ],
  'encoded-query': [[`<a href="?a=1§{{n ? '&amp;page=' + n : ''}}">`, 'plain &']],
  'data-in-plural': [
    ["§{{n | plural '# job for ' + q, '# jobs for ' + q}}", 'a tag of its own'],
    ['§{{n | plural {one: `# ${q}`, other: `# ${q}s`} }}', 'replaces each #'],
  ],
  'misplaced-fallback': [
    ["§{{due | formatDate 'long' || 'None'}}", "filter's argument"],
    ["§{{text | truncate 80 ?? 'None'}}", 'this ??'],
  ],
  'doubled-include': [
    ["§<% var html = include('a') %><p>{{@html}}</p>", 'printed again'],
    ["{{each l}}§<% print(include('a')) %>{{/each}}", 'printed again'],
  ],
  'entities-in-cdata': [
    ['<item><title><![CDATA[§{{a}}]]></title><link><![CDATA[{{b}}]]></link></item>', 'Remove <![CDATA['],
    ['<xml><Content><![CDATA[Hello, §{{a}}!]]></Content></xml>', 'not decoded'],
  ],
  'filter-as-or': [
    ['<a §{{attrs {title: price | money} }}>', '$imports.money(value)'],
    ["§{{include './c' {a: price | money} }}", 'money is not called'],
    ["§{{(price | money) + '!'}}", 'bitwise or'],
    ['§{{[a | text.trim]}}', '$imports.text.trim(value)'],
    ['§{{if users|length > 0}}{{/if}}', 'list.length'],
    ['§{{set name = user | upper}}', 'add upper to imports'],
    ['§{{set q = t | encodeURIComponent}}', 'encodeURIComponent'],
  ],
  'named-argument': [
    ["§{{include './c' flash=note}}", '{flash: …}'],
    ["§{{component './c' a=1}}{{/component}}", '{a: …}'],
    ["§{{a | money currency='EUR'}}", 'Pass the value alone'],
    ["§{{url('home', page=2)}}", '{page: …}'],
  ],
  'duplicate-attribute': [
    [`<a class="btn" §{{attrs {class: 'wide'} }}>`, 'written class'],
    [`<a §{{attrs {id: 1} }} title="{{a}}" ID="b">`, 'written id'],
  ],
  'unknown-closer': [['{{set x}}<b>hi</b>§{{/set}}', 'captures no HTML']],
  'foreign-syntax': [
    ['§{{each hours [from, to]}}{{/each}}', 'as [a, b]'],
    ['<p>§{% if a %}b{% endif %}</p>', '{{if condition}}'],
    ['§{%- for a in b %}{% endfor %}', '{{each list item}}'],
    ['<script>a</script>§{% include "b" %}', "{{include './name'}}"],
    ['§{# a note #}', '{{/* … */}}'],
    ['§{#<b>{{user.name}}</b> #}', '{{/* … */}}'],
    ['§{% csrf_token %}', 'JavaScript in <% %>'],
    ['§{{block content}}{{/block}}', "{{block 'content'}}"],
    ['§{{html | escape}}', 'escapes HTML by itself'],
    ['§{{each prices key, value}}{{/each}}', 'Swap'],
    ['§{{each (item, i) in list}}{{/each}}', 'the list first'],
    ['§{{{body}}}', '{{@body}}'],
    ['§{{#each users}}{{name}}{{/each}}', '{{item.name}}'],
    ['{{each l}}§{{this}}{{/each}}', '{{$value}}'],
    ['{{each l}}§{{@index}}{{/each}}', '{{$index}}'],
    ['§{{each user of users}}{{/each}}', 'the list first'],
    ['§{{total // 2}}', 'Math.floor(… / 2)'],
    ['§{{! note }}', 'no comment'],
    ['§{{- title }}', 'trimBlocks'],
    ['{{if a}}§{{else b}}{{/if}}', '{{else if condition}}'],
    ['§{{if a == None}}{{/if}}', 'Write null'],
    ["§{{if kind in ['a', 'b']}}{{/if}}", '.includes(kind)'],
  ],
};

const warningsOf = (source) => analyze(source).warnings.filter(({ code }) => code !== 'outdated-syntax');

describe.each(Object.entries(TOLD))('%s', (code, cases) => {
  test.each(cases)('%s', (marked, remedy) => {
    const warnings = warningsOf(marked.replace('§', ''));
    expect(warnings).toEqual([{ code, line: 1, column: marked.indexOf('§') + 1, message: expect.any(String) }]);
    expect(warnings[0].message).toContain(remedy);
  });
});

test.each([
  "{{block 'a'}}{{set n = 1}}{{n}}{{/block}}",
  "{{block 'a'}}{{if a}}{{set b = 1}}{{/if}}{{b}}{{/block}}",
  "{{b}}{{block 'a'}}{{if a}}{{set b = 1}}{{else}}{{set b = 2}}{{/if}}{{b}}{{/block}}",
  "{{set title = title || 'None'}}{{block 'a'}}{{title}}{{/block}}",
  '{{set b = 0}}{{each l}}{{if a}}{{set b = 1}}{{b}}{{/if}}{{/each}}',
  '{{set b = 0}}{{each l}}{{set b = 2}}{{if a}}{{set b = 1}}{{/if}}{{b}}{{/each}}',
  "{{extend 'l'}}{{block 'a'}}A{{/block}}{{block 'c'}}{{block 'a'}}{{/block}}{{block 'a'}} A {{/block}}{{/block}}",
  "{{extend 'l'}}{{if a}}{{block 'a'}}A{{/block}}{{else}}{{block 'a'}}B{{/block}}{{/if}}",
  "{{block 'a'}}A{{/block}}{{block 'a'}}B{{/block}}",
  "{{n | plural '# job', '# ' + 'jobs'}}{{n | plural one, many}}{{@'&amp;a=' + b}}{{each l[a] as [b, c]}}{{/each}}",
  "{{n | plural '# ' + t('book'), `# ${t('books')}`}}{{a | truncate size ?? 80}}{{a || 'b' | money}}",
  '{{b}}{{each l}}{{if a}}{{set b = 1}}{{else}}{{continue}}{{/if}}{{b}}{{/each}}',
  "{{extend 'l'}}<% var html = include('a') %>{{block 'a'}}{{@html}}{{/block}}",
  "<% const up = (s) => s.toUpperCase() %>{{include 'a' {up} }}<%- include('a') %>{{@include('a').trim()}}",
  '<description><![CDATA[{{a}}]]></description><a><![CDATA[{{a}}<br>]]></a><b><![CDATA[{{@a}}]]>{{a}}</b>',
  '{{(a / 2 | 0) + (flags | mask)}}{{set b = a | money}}{{b | text.trim}}',
  "{{'https://1'}}{{a // the total}}{{#if a}}b{{/if}}",
  "{{~l.indexOf(a) ? 'on' : ''}}{{- price * 2}}{{block name}}{{/block}}{{each l b}}{{block b}}{{/block}}{{/each}}",
  "{{extend 'a'}}<!-- {{title}} -->",
  '{{each l money}}{{[a | money]}}{{/each}}',
  '{{n = n + 1}}<% while (match = next(last = match)) print(last) %>',
  `<a class="btn" {{attrs {id: 1} }}><b id="b">`,
  `<a {{if a}}class="btn"{{else}}{{attrs {class: b} }}{{/if}}>`,
  '<script type="text/template">{% if a %}{% endif %}</script><pre>{% for a in b %}</pre><!-- {% if a %} -->',
  '{{raw}}{% if a %}{{{b}}}{{#each c}}{{/raw}}',
  '<style>a{#b: 1}</style>100{%} {#id}',
  '{{ {a} }}{{!a}}{{-1}}{{-a}}{{~~a}}{{None}}{{@index}}{{if a in b}}{{else}}{{/if}}',
])('%s gets no warning', (source) => {
  expect(warningsOf(source)).toEqual([]);
});

test.each([
  '{{> header}}',
  '{{#unless a}}b{{/unless}}',
  '{{each a in b}}{{/each}}',
  '{{elif a}}',
  '{{a | truncate(3, end="")}} {{b if c else d}}',
])('%s is an error, and so needs no warning', (source) => {
  expect(() => analyze(source)).toThrow(expect.objectContaining({ name: 'TemplateError', line: 1 }));
});

test.each([
  ["{{block 'path'}}find?q={{q}}&page=2{{/block}}", ['unencoded-query']],
  ["{{block 'path'}}find?q={{q | encodeURIComponent}}{{/block}}", []],
  [`{{block 'link'}}<a href="?q={{q}}"></a>{{/block}}`, []],
  ['?a=1{{each l q}}&q={{q}}{{/each}}\n', ['unencoded-query']],
  ["{{block 'note'}}Try ?q={{q}}{{/block}}", []],
])('under escaping by context, %s gets the warnings %j', (source, codes) => {
  expect(
    createEngine({ escape: 'context' })
      .analyze(source)
      .warnings.map(({ code }) => code),
  ).toEqual(codes);
});
