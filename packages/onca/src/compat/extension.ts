import { extension } from '../extension.js';

/** art-template's `lib/extension`. */
export = extension;
