// The type of lib/template-web.mjs.
import template from './index.js';

export default template;
