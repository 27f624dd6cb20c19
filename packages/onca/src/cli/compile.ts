import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { generateIndex, modulePathOf, type ModuleFormat } from '@onca/compiler';
import type { Engine, TemplateFacts } from '@onca/node';
import { checkFolder, engineFor, importsFile, parseFlags, SHARED_HELP, UsageError, type Command } from './command.js';
import { extensionsOf, findTemplates } from './find-templates.js';
import {
  errorsIn,
  findingAt,
  findingOf,
  missingTemplates,
  printFindings,
  tally,
  unknownFilters,
  type Finding,
} from './findings.js';
import { count, shown, withProgress } from './terminal.js';

/** Its modules are `onca.index.mjs` and `onca.index.cjs`. */
const INDEX = 'onca.index.js';

interface Job {
  engine: Engine;
  root: string;
  out: string;
  format: ModuleFormat;
  imports: string | undefined;
  runtime: string | undefined;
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
  --runtime NAME    Where the modules import the runtime from (default: @onca/runtime)
  --minify          Minify the HTML

Nothing is written if a template has an error.
`,

  async run(args) {
    const { values, positionals } = parseFlags(args, {
      out: { type: 'string' },
      format: { type: 'string' },
      ext: { type: 'string', multiple: true },
      runtime: { type: 'string' },
      minify: { type: 'boolean' },
    });
    const { format = 'esm', out, imports, runtime } = values;
    if (format !== 'esm' && format !== 'cjs') throw new UsageError(`--format takes esm or cjs, not '${format}'`);
    if (positionals.length !== 1) throw new UsageError('compile takes one folder of templates');
    if (!out) throw new UsageError('compile needs --out DIR');

    const root = checkFolder(positionals[0]!, 'what compile takes');
    const extensions = extensionsOf(values.ext);
    const engine = await engineFor(values, { root, extname: extensions[0], minimize: values.minify ?? false });
    const job: Job = { engine, root, out: resolve(out), format, imports, runtime, findings: [] };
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
  const importsPath = job.imports === undefined ? undefined : importsFile(job.imports);
  const asynchronous = findAsync(templates);
  const sources = new Map(templates.map(({ filename, source }) => [filename, source]));

  withProgress('Compiling', [...sources.keys()], (filename) => {
    const path = modulePathFor(filename, job);
    try {
      const { code, map, declaration } = engine.precompile(sources.get(filename)!, {
        filename,
        format,
        async: asynchronous.has(filename),
        importsModule: importsPath === undefined ? job.imports : specifier(path, importsPath),
        runtimeModule: job.runtime,
        indexModule: specifier(path, index),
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

/** The templates that await, and those that may reach one. */
function findAsync(templates: readonly TemplateFacts[]): Set<string> {
  const found = new Set(templates.filter(({ awaits }) => awaits).map(({ filename }) => filename));
  for (const target of found) {
    for (const { filename, includes, layouts } of templates) {
      if ([...includes, ...layouts].some((use) => use.name === undefined || use.filename === target))
        found.add(filename);
    }
  }
  return found;
}

function computesName({ includes, layouts }: TemplateFacts): boolean {
  return [...includes, ...layouts].some(({ name }) => name === undefined);
}

function modulePathFor(filename: string, { root, out, format }: Job): string {
  return join(out, modulePathOf(relative(root, filename), format));
}

function specifier(from: string, to: string): string {
  const way = relative(dirname(from), to).replaceAll(sep, '/');
  return way.startsWith('../') ? way : `./${way}`;
}
