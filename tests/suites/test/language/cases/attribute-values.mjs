// What `attrs` makes of a value, by the kind of its attribute.
import { byContext, eitherWay } from './support.mjs';

const words = (text) => text.split(/\s+/);
const setTo = (names, value) => Object.fromEntries(names.map((name) => [name, value]));
const printed = (names, text) => names.map((name) => `${name}="${text}"`).join(' ');

// From the indexes of attributes in the HTML Standard and in WAI-ARIA 1.3.
const BOOLEAN = words(`allowfullscreen alpha async autofocus autoplay checked controls default defer disabled
  formnovalidate hidden inert ismap itemscope loop multiple muted nomodule novalidate open playsinline readonly required
  reversed selected shadowrootclonable shadowrootdelegatesfocus shadowrootserializable`);
const TRUE_OR_FALSE = words(`aria-atomic aria-busy aria-checked aria-current aria-disabled aria-expanded aria-grabbed
  aria-haspopup aria-hidden aria-invalid aria-modal aria-multiline aria-multiselectable aria-pressed aria-readonly
  aria-required aria-selected contenteditable draggable spellcheck writingsuggestions`);
const ARIA_WITHOUT_FALSE = words(`aria-activedescendant aria-autocomplete aria-controls aria-describedby aria-label
  aria-labelledby aria-level aria-live aria-orientation aria-placeholder aria-sort aria-valuenow aria-valuetext`);
const WITH_SPACES = words(`accesskey aria-controls aria-describedby aria-flowto aria-labelledby aria-owns aria-relevant
  autocomplete blocking for headers itemprop itemref itemtype part rel role sandbox`);
const WITH_COMMAS = words('accept coords media sizes');

const XML = '<?xml version="1.0"?>';

export default [
  ...[
    ['a', setTo(BOOLEAN, 0), ''],
    ['a', setTo(BOOLEAN, ''), printed(BOOLEAN, '')],
    ['a', setTo(BOOLEAN, true), BOOLEAN.join(' ')],
    ['a', { DISABLED: 0, value: 0, tabindex: 0, 'data-n': 0 }, 'value="0" tabindex="0" data-n="0"'],
    ['a', { hidden: 'until-found' }, 'hidden="until-found"'],
    ['a', setTo(TRUE_OR_FALSE, false), printed(TRUE_OR_FALSE, 'false')],
    ['a', setTo(TRUE_OR_FALSE, 0), printed(TRUE_OR_FALSE, 'false')],
    ['a', setTo(TRUE_OR_FALSE, 2), printed(TRUE_OR_FALSE, 'true')],
    ['a', setTo(ARIA_WITHOUT_FALSE, false), ''],
    ['a', { 'aria-valuenow': 0, 'aria-current': 'page' }, 'aria-valuenow="0" aria-current="page"'],
    ['a', { translate: false, autocorrect: false }, 'translate="no" autocorrect="off"'],
    ['a', { translate: true, autocorrect: true }, 'translate="yes" autocorrect="on"'],
    ['a', setTo(WITH_SPACES, ['a', null, false, '', ['<'], 0]), printed(WITH_SPACES, 'a &#60;')],
    ['a', setTo(WITH_COMMAS, ['a', false, 1]), printed(WITH_COMMAS, 'a, 1')],
    ['a', { coords: [0, 0, 9], viewBox: [0, 0, 9, 9] }, 'coords="0, 0, 9" viewBox="0 0 9 9"'],
    ['a', { autocomplete: false, 'hx-boost': true, onclick: 0 }, 'autocomplete="off" hx-boost="true"'],
    ['a', { 'hx-swap-oob': true, 'data-hx-validate': 1 }, 'hx-swap-oob="true" data-hx-validate="true"'],
    ['a', { 'hx-swap-oob': false, 'hx-validate': 0 }, ''],
    ['a', { style: { msFlex: 1, WebkitFlex: 1 } }, 'style="-ms-flex: 1; -webkit-flex: 1"'],
    ['a', { style: { webkitLineClamp: 2 } }, 'style="-webkit-line-clamp: 2"'],
    ['circle', { 'stroke-dasharray': [0, 75], values: [1] }, 'stroke-dasharray="0 75" values="[1]"'],
    ['animate', { values: [0, 1], keyTimes: [0, 1] }, 'values="0; 1" keyTimes="0; 1"'],
    ['feColorMatrix', { values: [0, 1] }, 'values="0 1"'],
    ['link', { sizes: ['16x16', '32x32'] }, 'sizes="16x16 32x32"'],
    ['img', { srcset: ['a.png 1x', null, 'b.png 2x'] }, 'srcset="a.png 1x, b.png 2x"'],
    ['iframe', { allow: ['camera', 'fullscreen'], rel: [], sandbox: [] }, 'allow="camera; fullscreen" sandbox=""'],
    ['a', { 'data-ids': [1, null] }, 'data-ids="[1,null]"'],
    ['a', { style: ['color: red;', false, [{ marginTop: 0 }], null] }, 'style="color: red; margin-top: 0"'],
    ['a', { style: [false], id: 1 }, 'id="1"'],
  ].flatMap(eitherWay),
  ['<a {{attrs {disabled: no, hidden: yes} }}>', { no: () => false, yes: () => true }, '<a hidden>'],
  ['{{ {on: later} | classes}}', () => ({ later: Promise.resolve(false) }), { code: 'needs-async' }],
  [`${XML}<link {{attrs {href} }}/>`, { href: 'urn:a' }, `${XML}<link href="urn:a"/>`],
  ['<a {{attrs {checked: 0 / 0, open: 0n, rel: new Set("ab")} }}>', {}, '<a rel="a b">'],
  [
    '<img {{attrs {srcset, style} }}>',
    { srcset: ['a.png 1x', 'javascript:a 2x'], style: ['top: 0', { left: 'expression(a)' }] },
    '<img srcset="a.png 1x, about:invalid 2x" style="top: 0; left: invalid">',
  ],

  // The author's literals are trusted, and the data beside them is not.
  ...[true, 'context'].flatMap((escape) =>
    [
      ["<a {{attrs {href: a || 'javascript:;'} }}>", {}, '<a href="javascript:;">'],
      ["<a {{attrs {href: a || 'javascript:;'} }}>", { a: 'javascript:a' }, '<a href="about:invalid">'],
      ["<a {{attrs {href: 'java' + a} }}>", { a: 'script:a' }, '<a href="about:invalid">'],
      ['<a {{attrs {href: `javascript:${a}`} }}>', { a: 'a' }, '<a href="about:invalid">'],
      [`<a {{attrs {onclick: a && 'go("<")'} }}>`, { a: 1 }, '<a onclick="go(&#34;&#60;&#34;)">'],
      [`<a {{attrs a ? {href: 'app:open'} : {}, {id: 1} }}>`, { a: 1 }, '<a href="app:open" id="1">'],
      [
        "<a {{attrs {style: ['top: own(1)', {left: a ? 'own(2)' : b}]} }}>",
        { a: 1 },
        '<a style="top: own(1); left: own(2)">',
      ],
      [
        "<script {{attrs {src: '/a.js', type: 'module'} }}></script>",
        {},
        '<script src="/a.js" type="module"></script>',
      ],
      [
        "<link {{attrs {rel: 'icon', href} }}>",
        { href: 'data:image/png,a' },
        '<link rel="icon" href="data:image/png,a">',
      ],
      [
        '<link rel="icon" {{attrs {href} }}>',
        { href: 'data:image/png,a' },
        '<link rel="icon" href="data:image/png,a">',
      ],
      [
        '<link rel="stylesheet" {{attrs {href} }}>',
        { href: 'data:image/png,a' },
        '<link rel="stylesheet" href="about:invalid">',
      ],
    ].map((example) => [...example, { options: { escape } }]),
  ),

  [`${XML}<guid {{attrs {isPermaLink: true, default: 0} }}/>`, {}, `${XML}<guid isPermaLink="true" default="0"/>`],
  byContext([`${XML}<guid {{attrs a}}/>`, { a: { b: true } }, `${XML}<guid b="true"/>`]),
  [
    `${XML}<html><input {{attrs {checked: true, disabled: 0} }}/></html>`,
    {},
    `${XML}<html><input checked="true"/></html>`,
  ],

  ['<div{{attrs a}}><p hidden{{attrs a}}><b{{attrs none}}>', { a: { id: 1 } }, '<div id="1"><p hidden id="1"><b>'],
  ['<a{{attrs {href} }}>', { href: 'javascript:a' }, '<a href="about:invalid">'],
];
