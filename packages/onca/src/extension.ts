import { defaultEngine } from '@onca/node';

/** For `require.extensions`: makes a template's render function the module's export. */
export function extension(module: { exports: unknown }, filename: string): void {
  module.exports = defaultEngine.compile({ filename });
}
