// For the `onca` command, the editor and the bundler plugin.
import { options } from './site/options.js';

export default { ...options, root: 'site/views', importsModule: './site/filters.js' };
