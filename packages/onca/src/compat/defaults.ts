import { defaultEngine } from '@onca/node';

/** art-template's `lib/defaults`. */
export = defaultEngine.defaults;
