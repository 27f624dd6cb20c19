// After `require('onca/register')`, `require('./page.art')` gives the page's render function.
import { defaultEngine } from '@onca/node';
import { extension } from './extension.js';

for (const extname of ['.art', defaultEngine.defaults.extname]) {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Node 20 has no other synchronous hook
  if (extname) require.extensions[extname] = extension;
}
