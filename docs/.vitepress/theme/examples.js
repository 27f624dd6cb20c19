// The first template of each is the one that is rendered.
export const EXAMPLES = {
  'A list': {
    templates: [
      {
        name: 'page',
        source: `<h1>{{title}}</h1>
<ul>
  {{each teas tea}}
  <li>{{include './tea' tea}}</li>
  {{/each}}
</ul>`,
      },
      { name: 'tea', source: '<b>{{name}}</b>: {{if stock}}{{stock}} left{{else}}sold out{{/if}}' },
    ],
    data: `{
  title: 'Leaf & Cup',
  teas: [
    { name: 'Sencha', stock: 3 },
    { name: 'Assam', stock: 0 },
  ],
}`,
  },
  'A layout and a component': {
    templates: [
      {
        name: 'page',
        source: `{{extend './layout'}}
{{block 'content'}}
{{component './button' {attributes: {disabled: isEmpty} } }}Pay{{/component}}
{{/block}}`,
      },
      { name: 'layout', source: "<h1>Basket</h1>\n<main>{{block 'content'}}{{/block}}</main>" },
      {
        name: 'button',
        source: "<button {{attrs {type: 'button'} attributes}}>{{block 'content'}}{{/block}}</button>",
      },
    ],
    data: '{ isEmpty: true }',
  },
  'Escaping by context': {
    templates: [{ name: 'page', source: '<a href="{{url}}">{{name}}</a>\n<script>const name = {{name}};</script>' }],
    data: "{ url: 'javascript:steal()', name: '</script><b>' }",
  },
  'An error': {
    templates: [{ name: 'page', source: '<h1>Hello</h1>\n<p>{{user.name}}</p>' }],
    data: '{}',
  },
};
