import { readFileSync } from 'node:fs';
import Handlebars from 'handlebars';
import { filters, viewPath } from '../workloads.js';

const options = {
  knownHelpers: { money: true, parity: true },
  knownHelpersOnly: true,
  assumeObjects: true,
  preventIndent: true,
};

export const prepare = (name) => Handlebars.compile(readFileSync(viewPath(`handlebars/${name}.hbs`), 'utf8'), options);

Handlebars.registerHelper({ ...filters, parity: (index) => (index % 2 ? 'odd' : 'even') });
Handlebars.registerPartial({ nav: prepare('nav'), card: prepare('card') });
