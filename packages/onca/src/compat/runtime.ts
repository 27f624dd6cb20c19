import { defaultEngine } from '@onca/node';

/** art-template's `lib/runtime`, on which programs register filters. */
export = defaultEngine.defaults.imports;
