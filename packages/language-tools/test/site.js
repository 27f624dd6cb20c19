/** What the templates of these tests import, include and extend. */
export const SITE = {
  'model.ts': `export interface Item { name: string; cents: number }
export interface Order {
  /** The number on the invoice. */
  id: number;
  items: Item[];
  customer?: { name: string };
  state: { kind: 'sent'; on: Date } | { kind: 'open' };
}
export interface PageData { order: Order; title: string }
`,
  'filters.mjs': `/**
 * Formats an amount.
 * @param {number} cents
 * @param {'EUR' | 'USD'} currency
 */
export const money = (cents, currency) => \`\${cents / 100} \${currency}\`;
/** @param {string} text */
export const words = (text) => text.split(' ');
/** @param {number} id */
export const load = async (id) => ({ id, name: 'a' });
export default {
  text: {
    /** @param {string} text */
    up: (text) => text.toUpperCase(),
  },
  site: { name: 'Shop' },
};
`,
  'card.art':
    "{{/* @import { Item } from './model'\n@param {Item} item */}}{{item.name}}{{block 'content'}}{{/block}}{{block 'footer'}}{{/block}}",
  'layout.art': "<%# @param {string} title %><title>{{title}}</title>\n{{block 'content'}}{{/block}}",
  'table.art':
    "{{/* @import { Item } from './model' @param {Item[]} [items] */}}{{each items item}}{{if !item.name}}{{continue}}{{/if}}{{block 'row' with item, $loop.index}}{{/block}}{{/each}}{{block 'foot'}}{{/block}}",
  'loose.art': '{{anything}}',
  'optional.art': '{{/* @param {string} [note] */}}{{note}}',
};

export const ORDER = "{{/* @import { Order } from './model' */}}{{/* @param {Order} order The one to show. */}}\n";
