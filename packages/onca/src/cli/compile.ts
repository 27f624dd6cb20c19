import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { modulePathOf, type ModuleFormat } from '@onca/compiler';
import { type TemplateFacts } from '@onca/node';
import {
  findAsync,
  findingAt,
  findingOf,
  findStreaming,
  generateImports,
  generateIndex,
  isTypeScript,
  missingTemplates,
  shown,
  unknownFilters,
} from '@onca/node/internal';
import { templatesIn } from './collect.js';
import { checkFolder, parseFlags, SHARED_HELP, UsageError, type Command } from './command.js';
import { errorsIn, printFindings, tally, type Finding } from './findings.js';
import { runtimeName } from './runtime-name.js';
import { Setups, type Setup } from './setup.js';
import { isInside, specifier, typeSpecifier } from './specifier.js';
import { count, withProgress } from './terminal.js';

/** Its modules are `onca.index.mjs` and `onca.index.cjs`. */
const INDEX = 'onca.index.js';
const VIEWS = 'declare const views: Readonly<Record<string, () => unknown>>;';
const INDEX_TYPES = { esm: `${VIEWS}\nexport default views;\n`, cjs: `${VIEWS}\nexport = views;\n` };
/** Like `INDEX`, for the imports of a configuration file. */
const IMPORTS = 'onca.imports.js';

interface Job {
  /** The setup of the folder, and that of each template in it. */
  main: Setup;
  setups: Map<string, Setup>;
  root: string;
  out: string;
  format: ModuleFormat;
  /** The JavaScript that is built from the module of imports. */
  builtImports: string | undefined;
  runtime: string;
  findings: Finding[];
}

export const compileCommand: Command = {
  summary: 'Turn a folder of templates into JavaScript modules',
  help: `Usage: onca compile DIR --out DIR [options]

Options:
  --out DIR         Where the modules go, laid out as the templates are
  --format FORMAT   esm (default) for .mjs files, or cjs for .cjs files
${SHARED_HELP}
  --ext LIST        The extensions of templates; the first is added to names without one (default: .art)
  --runtime NAME    Where the modules import the runtime from (default: onca/runtime or @onca/runtime, by your dependencies)
  --built-imports FILE
                    For imports in TypeScript: the JavaScript that your build makes of them, which the modules then import
  --minify          Minify the HTML. --no-minify does not, whatever the configuration says

DIR may be left out if the configuration has a root.
Nothing is written if a template has an error.
`,

  async run(args) {
    const { values, positionals } = parseFlags(args, {
      out: { type: 'string' },
      format: { type: 'string' },
      ext: { type: 'string', multiple: true },
      runtime: { type: 'string' },
      'built-imports': { type: 'string' },
      minify: { type: 'boolean' },
      'no-minify': { type: 'boolean' },
    });
    const { format = 'esm', out } = values;
    if (format !== 'esm' && format !== 'cjs') throw new UsageError(`--format takes esm or cjs, not '${format}'`);
    const all = new Setups(values);
    const folders = positionals.length > 0 ? positionals : ((await all.defaultRoots()) ?? []);
    if (folders.length !== 1) throw new UsageError('compile takes one folder of templates');
    if (!out) throw new UsageError('compile needs --out DIR');

    const root = checkFolder(folders[0]!, 'what compile takes');
    const main = await all.in(root);
    // So that templates on another drive are refused once, and not each by itself.
    specifier(join(resolve(out), INDEX), root);
    const setups = new Map<string, Setup>();
    for (const filename of await templatesIn(root, all)) setups.set(filename, await all.of(filename));
    for (const { engine, roots = [] } of [main, ...setups.values()])
      engine.defaults.root = [root, ...roots.filter((other) => other !== root)];
    const runtime = values.runtime ?? runtimeName([resolve(out), resolve()]);
    const builtImports = values['built-imports'] && resolve(values['built-imports']);
    const job: Job = { main, setups, root, out: resolve(out), format, builtImports, runtime, findings: [] };
    const templates = analyzeAll([...setups.keys()], job);
    const files = errorsIn(job.findings) === 0 ? generate(templates, job) : undefined;

    printFindings(process.stderr, job.findings);
    if (!files || errorsIn(job.findings) > 0) {
      process.stderr.write(`Wrote nothing: ${tally(job.findings)}.\n`);
      return 1;
    }
    for (const [path, text] of files) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    }
    warnOfTypeScript(job);
    process.stdout.write(`Compiled ${count(templates.length, 'template')} into ${out}: ${tally(job.findings)}.\n`);
    return 0;
  },
};

/** Also takes in the files of other extensions that the templates include. */
function analyzeAll(filenames: string[], job: Job): TemplateFacts[] {
  const { root, setups, findings } = job;
  const templates: TemplateFacts[] = [];
  const owners = new Map([[modulePathFor(join(root, INDEX), job), 'the index']]);
  for (const setup of setups.values()) if (setup.sources.config) owners.set(importsPathFor(setup, job), 'the imports');
  withProgress('Reading', filenames, (filename) => {
    const setup = setups.get(filename)!;
    const { engine } = setup;
    let facts: TemplateFacts;
    try {
      facts = engine.analyze({ filename });
    } catch (error) {
      return void findings.push(findingOf(error, filename));
    }
    templates.push(facts);
    findings.push(...missingTemplates(facts), ...unknownFilters(facts, engine.defaults.imports, 'warning'));

    const path = modulePathFor(filename, job);
    const clash = `this template and ${owners.get(path) ?? ''} would both be written to ${shown(path)}: rename one`;
    if (owners.has(path)) findings.push(findingAt(facts, { line: 1, column: 1 }, 'error', 'same-module', clash));
    owners.set(path, shown(filename));

    for (const use of [...facts.includes, ...facts.layouts]) {
      if (use.filename === undefined || setups.has(use.filename)) continue;
      if (!isInside(root, use.filename)) {
        const message = `${shown(use.filename)} is outside ${shown(root)}: compile a folder that holds both`;
        findings.push(findingAt(facts, use, 'error', 'outside-root', message));
      } else {
        setups.set(use.filename, setup);
        filenames.push(use.filename);
      }
    }
  });
  return templates;
}

/** The text of each file to write, by its path. */
function generate(templates: readonly TemplateFacts[], job: Job): Map<string, string> {
  const { root, format } = job;
  const files = new Map<string, string>();
  const index = modulePathFor(join(root, INDEX), job);
  const [asynchronous, streaming] = [findAsync(templates), findStreaming(templates)];
  const sources = new Map(templates.map(({ filename, source }) => [filename, source]));

  withProgress('Compiling', [...sources.keys()], (filename) => {
    const path = modulePathFor(filename, job);
    const setup = job.setups.get(filename)!;
    const imports = importsFor(setup, job, files);
    try {
      const { code, map, declaration } = setup.engine.precompile(sources.get(filename)!, {
        filename,
        format,
        async: asynchronous.has(filename),
        streams: streaming.has(filename),
        forEngine: true,
        importsModule: imports && specifier(path, imports),
        runtimeModule: job.runtime,
        indexModule: specifier(path, index),
        typeModuleOf: (written) => typeSpecifier(path, written, filename),
        sourcePath: specifier(path, filename).replace(/[%#?]/g, encodeURIComponent),
      });
      files.set(path, `${code}//# sourceMappingURL=${encodeURIComponent(basename(path))}.map\n`);
      files.set(`${path}.map`, map).set(declarationPathOf(path), declaration);
    } catch (error) {
      job.findings.push(findingOf(error, filename));
    }
  });

  const rows = templates.map(
    ({ filename }) =>
      [relative(root, filename).replaceAll(sep, '/'), specifier(index, modulePathFor(filename, job))] as const,
  );
  files.set(index, generateIndex(new Map(rows), format)).set(declarationPathOf(index), INDEX_TYPES[format]);
  return files;
}

/** The module that the templates get their imports from. For those of a configuration, it adds one to the files. */
function importsFor(setup: Setup, job: Job, files: Map<string, string>): string | undefined {
  const { config, module } = sourcesAtRunTime(setup, job);
  if (!config) return module;
  const path = importsPathFor(setup, job);
  const from = { runtime: job.runtime, config: specifier(path, config), module: module && specifier(path, module) };
  files.set(path, generateImports(from, job.format));
  return path;
}

/** A configuration within the folder has its module where it lies itself. */
function importsPathFor(setup: Setup, job: Job): string {
  return modulePathFor(join(setup === job.main ? job.root : dirname(setup.file!), IMPORTS), job);
}

function sourcesAtRunTime(setup: Setup, { main, builtImports }: Job): Setup['sources'] {
  return setup === main && builtImports ? { ...setup.sources, module: builtImports } : setup.sources;
}

function warnOfTypeScript(job: Job): void {
  for (const setup of new Set(job.setups.values())) {
    const { config, module } = sourcesAtRunTime(setup, job);
    const warn = (file: string, remedy: string): boolean =>
      process.stderr.write(
        `The modules import ${shown(file)}, which Node 20 cannot load. Unless you bundle them, ${remedy}.\n`,
      );
    if (config && isTypeScript(config)) warn(config, 'move its imports into a module, and name that in importsModule');
    if (module && isTypeScript(module)) warn(module, 'name the JavaScript that you build from it in --built-imports');
  }
}

function declarationPathOf(module: string): string {
  return module.replace(/\.([mc])js$/, '.d.$1ts');
}

function modulePathFor(filename: string, { root, out, format }: Job): string {
  return join(out, modulePathOf(relative(root, filename), format));
}
