import { defaultEngine } from '@onca/node';

/** The rule for `{{ }}`, at art-template's path. */
export = defaultEngine.defaults.rules[1]!;
