import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type Engine } from '@onca/node';
import { byPosition, checkTemplate, findTemplates, Project, shown } from '@onca/node/internal';
import { checkFolder, parseFlags, SHARED_HELP, UsageError, type Command } from './command.js';
import { errorsIn, printFindings, tally, type Finding } from './findings.js';
import { setUp } from './setup.js';
import { count, withProgress } from './terminal.js';
import { typeFindings } from './type-findings.js';

export const checkCommand: Command = {
  summary: 'Find the mistakes in templates, without running them',
  help: `Usage: onca check PATH... [options]

Each PATH is a template or a folder of them. Without one, the configuration's root is checked.

Options:
  --root DIR        Where includes are looked up (default: the folder that PATH names, then the current one)
${SHARED_HELP}
  --ext LIST        The extensions of templates; the first is added to names without one (default: .art)
  --contexts        Also warn of each tag whose plain escaping is not enough where it stands
  --types           Also check types, which needs @onca/language-tools
  --variables       Also list the data that each template reads
  --format FORMAT   text (default) or json

Filters are only checked with --imports, or if the configuration has imports.
`,

  async run(args) {
    const { values, positionals } = parseFlags(args, {
      root: { type: 'string' },
      ext: { type: 'string', multiple: true },
      contexts: { type: 'boolean' },
      types: { type: 'boolean' },
      variables: { type: 'boolean' },
      format: { type: 'string' },
    });
    const { format = 'text' } = values;
    if (format !== 'text' && format !== 'json') throw new UsageError(`--format takes text or json, not '${format}'`);
    const { engine, roots, extensions, sources } = await setUp(values);
    const root = values.root === undefined ? roots : [checkFolder(values.root, '--root')];
    const paths = positionals.length > 0 ? positionals : roots;
    if (!paths) throw new UsageError('check takes at least one template or folder');

    const projects = collect(paths, extensions, root, engine, (sources.config ?? sources.module) !== undefined);
    const filenames = [...projects.keys()];

    const typed = values.types ? typeFindings(projects, sources) : undefined;
    const findings: Finding[] = [];
    const variables = new Map<string, string[]>();
    withProgress('Checking', filenames, (filename) => {
      const project = projects.get(filename)!;
      const plain = checkTemplate(filename, project, { contexts: values.contexts, others: filenames });
      for (const finding of [...plain, ...(typed?.get(filename) ?? [])].sort(byPosition)) findings.push(finding);
      const names = project.factsOf(filename)?.variables.map(({ name }) => name);
      if (values.variables && names) variables.set(shown(filename), names);
    });

    if (format === 'json') printJson(projects.size, findings, values.variables ? variables : undefined);
    else printText(projects.size, findings, variables);
    if (projects.size > 0) return errorsIn(findings) > 0 ? 1 : 0;
    const stream = format === 'json' ? process.stderr : process.stdout;
    stream.write(`Found no file that ends in ${extensions.join(' or ')}. Name other extensions with --ext.\n`);
    return 1;
  },
};

/** The templates to check, each with the project that its includes are looked up in. */
function collect(
  paths: string[],
  extensions: string[],
  root: string[] | undefined,
  engine: Engine,
  knowsImports: boolean,
): Map<string, Project> {
  const byFolder = new Map<string, Project>();
  const byFile = new Map<string, Project>();
  for (const path of paths) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new UsageError(`there is no file or folder ${path}`);
    const folder = root?.[0] ?? (stats.isDirectory() ? resolve(path) : dirname(resolve(path)));
    const project = byFolder.get(folder) ?? new Project(engine, root ?? [folder, resolve()], knowsImports);
    byFolder.set(folder, project);
    for (const file of stats.isDirectory() ? findTemplates(resolve(path), extensions) : [resolve(path)]) {
      if (!byFile.has(file)) byFile.set(file, project);
    }
  }
  return byFile;
}

function printText(templates: number, findings: Finding[], variables: Map<string, string[]>): void {
  const { stdout } = process;
  printFindings(stdout, findings);
  for (const [filename, names] of variables) stdout.write(`${filename} reads ${names.join(', ') || 'no data'}\n`);
  stdout.write(`Checked ${count(templates, 'template')}: ${tally(findings)}.\n`);
}

function printJson(templates: number, findings: Finding[], variables: Map<string, string[]> | undefined): void {
  const errors = errorsIn(findings);
  const report = {
    findings: findings.map((finding) => ({ ...finding, filename: shown(finding.filename) })),
    variables: variables && Object.fromEntries(variables),
    summary: { templates, errors, warnings: findings.length - errors },
  };
  process.stdout.write(`${JSON.stringify(report, null, 2)}\n`);
}
