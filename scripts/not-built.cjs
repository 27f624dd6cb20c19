// Every entry of a git install leads here until prepare.mjs has built it.
function refuse() {
  throw new Error(
    'Onca was installed from git, but its build script did not run. Install it again with scripts allowed: ' +
      'without --ignore-scripts, and under pnpm with Onca in onlyBuiltDependencies. Or run `npm run tarballs` in a ' +
      'clone, and install tarballs/standalone/onca.tgz, which needs no script. See docs/installing.md in the repository.',
  );
}

// Node looks for the names of an `import` before it runs a file, and would report a missing one in place of the above.
exports.defaults = exports.render = exports.renderAsync = exports.renderFile = exports.renderFileAsync = refuse();
exports.renderFileToBuffer = exports.send = exports.compile = exports.register = exports.analyze = refuse;
exports.precompile = exports.createEngine = exports.safe = exports.presets = exports.TemplateError = refuse;
exports.expressEngine = exports.createExpressEngine = exports.koaEngine = exports.extension = refuse;
exports.defaultEngine = exports.OncaModule = exports.OncaService = exports.RenderView = exports.loadConfig = refuse;
exports.helper = exports.config = exports.createFilters = exports.withShared = refuse;
exports.renderFileStream = exports.sendStream = exports.deferScriptHash = refuse;
