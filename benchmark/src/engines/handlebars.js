import Handlebars from 'handlebars';
import { filters, readView } from '../workloads.js';

const options = {
  knownHelpers: { money: true, parity: true },
  knownHelpersOnly: true,
  assumeObjects: true,
  preventIndent: true,
};

export const prepare = (name) => Handlebars.compile(readView(`handlebars/${name}.hbs`), options);

Handlebars.registerHelper({ ...filters, parity: (index) => (index % 2 ? 'odd' : 'even') });
Handlebars.registerPartial({ nav: prepare('nav'), card: prepare('card') });
