import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { modulePathOf, type ModuleFormat } from '@onca/compiler';
import { type Engine, type TemplateFacts } from '@onca/node';
import {
  computesName,
  findAsync,
  findingAt,
  findingOf,
  findTemplates,
  generateImports,
  generateIndex,
  missingTemplates,
  shown,
  unknownFilters,
} from '@onca/node/internal';
import { checkFolder, parseFlags, SHARED_HELP, UsageError, type Command } from './command.js';
import { errorsIn, printFindings, tally, type Finding } from './findings.js';
import { runtimeName } from './runtime-name.js';
import { setUp, type Setup } from './setup.js';
import { count, withProgress } from './terminal.js';
import { typeModule } from './type-module.js';

/** Its modules are `onca.index.mjs` and `onca.index.cjs`. */
const INDEX = 'onca.index.js';
/** Likewise, for the imports of a configuration file. */
const IMPORTS = 'onca.imports.js';

interface Job {
  engine: Engine;
  root: string;
  out: string;
  format: ModuleFormat;
  sources: Setup['sources'];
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
  --runtime NAME    Where the modules import the runtime from (default: @onca/runtime, or onca/runtime if only onca is installed)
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
      minify: { type: 'boolean' },
      'no-minify': { type: 'boolean' },
    });
    const { format = 'esm', out } = values;
    if (format !== 'esm' && format !== 'cjs') throw new UsageError(`--format takes esm or cjs, not '${format}'`);
    const { engine, roots = [], extensions, sources } = await setUp(values);
    const folders = positionals.length > 0 ? positionals : roots;
    if (folders.length !== 1) throw new UsageError('compile takes one folder of templates');
    if (!out) throw new UsageError('compile needs --out DIR');

    const root = checkFolder(folders[0]!, 'what compile takes');
    engine.defaults.root = [root, ...roots.filter((other) => other !== root)];
    const runtime = values.runtime ?? runtimeName([resolve(out), resolve()]);
    const job: Job = { engine, root, out: resolve(out), format, sources, runtime, findings: [] };
    const templates = analyzeAll(findTemplates(root, extensions), job);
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
    process.stdout.write(`Compiled ${count(templates.length, 'template')} into ${out}: ${tally(job.findings)}.\n`);
    return 0;
  },
};

/** Also takes in the files of other extensions that the templates include. */
function analyzeAll(filenames: string[], job: Job): TemplateFacts[] {
  const { engine, root, findings } = job;
  const templates: TemplateFacts[] = [];
  const listed = new Set(filenames);
  const owners = new Map([[modulePathFor(join(root, INDEX), job), 'the index']]);
  if (job.sources.config) owners.set(modulePathFor(join(root, IMPORTS), job), 'the imports');
  withProgress('Reading', filenames, (filename) => {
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
      if (use.filename === undefined || listed.has(use.filename)) continue;
      const way = relative(root, use.filename);
      if (way.startsWith(`..${sep}`) || isAbsolute(way)) {
        const message = `${shown(use.filename)} is outside ${shown(root)}: compile a folder that holds both`;
        findings.push(findingAt(facts, use, 'error', 'outside-root', message));
      } else {
        listed.add(use.filename);
        filenames.push(use.filename);
      }
    }
  });
  return templates;
}

/** The text of each file to write, by its path. */
function generate(templates: readonly TemplateFacts[], job: Job): Map<string, string> {
  const { engine, root, format } = job;
  const files = new Map<string, string>();
  const index = modulePathFor(join(root, INDEX), job);
  const imports = importsFor(job, files);
  const asynchronous = findAsync(templates);
  const sources = new Map(templates.map(({ filename, source }) => [filename, source]));

  withProgress('Compiling', [...sources.keys()], (filename) => {
    const path = modulePathFor(filename, job);
    try {
      const { code, map, declaration } = engine.precompile(sources.get(filename)!, {
        filename,
        format,
        async: asynchronous.has(filename),
        importsModule: imports && specifier(path, imports),
        runtimeModule: job.runtime,
        indexModule: specifier(path, index),
        typeModuleOf: (written) => specifier(path, typeModule(written, filename)),
        sourcePath: specifier(path, filename).replace(/[%#?]/g, encodeURIComponent),
      });
      files.set(path, `${code}//# sourceMappingURL=${encodeURIComponent(basename(path))}.map\n`);
      files.set(`${path}.map`, map).set(path.replace(/\.([mc])js$/, '.d.$1ts'), declaration);
    } catch (error) {
      job.findings.push(findingOf(error, filename));
    }
  });

  if (templates.some(computesName)) {
    const rows = templates.map(
      ({ filename }) =>
        [relative(root, filename).replaceAll(sep, '/'), specifier(index, modulePathFor(filename, job))] as const,
    );
    files.set(index, generateIndex(new Map(rows), format));
  }
  return files;
}

/** The module that the templates get their imports from. For those of a configuration, it adds one to the files. */
function importsFor(job: Job, files: Map<string, string>): string | undefined {
  const { config, module } = job.sources;
  if (!config) return module;
  const path = modulePathFor(join(job.root, IMPORTS), job);
  const from = { runtime: job.runtime, config: specifier(path, config), module: module && specifier(path, module) };
  files.set(path, generateImports(from, job.format));
  return path;
}

function modulePathFor(filename: string, { root, out, format }: Job): string {
  return join(out, modulePathOf(relative(root, filename), format));
}

/** How one file imports another, or a package. */
function specifier(from: string, to: string): string {
  if (!isAbsolute(to)) return to;
  const way = relative(dirname(from), to).replaceAll(sep, '/');
  return way.startsWith('../') ? way : `./${way}`;
}
