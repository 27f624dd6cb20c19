// The type of lib/template-web.js. That is built from template.ts, which as an ES module can be shaken.
import template from './template.js';

export = template;
