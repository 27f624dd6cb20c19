import { createEngine } from '@onca/node';
import * as runtime from '@onca/runtime';
import { memory } from './files.js';

/** The option `views` for some templates, as `onca compile` would write it, but in memory. */
export function viewsOf(files, { imports = {}, ...options } = {}) {
  const engine = createEngine({ ...memory(files), minimize: false, imports, ...options });
  const waits = (filename) => {
    const { awaits, includes, layouts } = engine.analyze({ filename });
    return awaits || [...includes, ...layouts].some((use) => use.isDeferred || !use.filename || waits(use.filename));
  };
  const modules = { runtime, imports, index: {} };
  for (const name of Object.keys(files)) {
    const { code } = engine.precompile({
      ...{ filename: name, format: 'cjs', forEngine: true, async: waits(name) },
      ...{ runtimeModule: 'runtime', importsModule: 'imports', indexModule: 'index' },
      moduleOf: (filename) => Object.keys(files).find((other) => filename.endsWith(`/${other}`)),
    });
    const module = {};
    new Function('module', 'require', code)(module, (specifier) => modules[specifier]);
    modules[name] = module.exports;
    modules.index[name] = () => module.exports;
  }
  return modules.index;
}
