import template from '../index.js';

/** art-template's `lib/index`. */
export = template;
