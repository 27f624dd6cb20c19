import { resolve } from 'node:path';
import { byPosition, checkTemplate, shown } from '@onca/node/internal';
import { collect } from './collect.js';
import { checkFolder, parseFlags, SHARED_HELP, UsageError, type Command } from './command.js';
import { errorsIn, printFindings, tally, type Finding } from './findings.js';
import { Setups } from './setup.js';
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
    const setups = new Setups(values);
    const root = values.root === undefined ? undefined : [checkFolder(values.root, '--root')];
    const paths = positionals.length > 0 ? positionals : await setups.defaultRoots();
    if (!paths) throw new UsageError('check takes at least one template or folder');

    const templates = await collect(paths, setups, root);
    const filenames = [...templates.keys()];

    const typed = values.types ? typeFindings(templates) : undefined;
    const findings: Finding[] = [];
    const variables = new Map<string, string[]>();
    withProgress('Checking', filenames, (filename) => {
      const { project } = templates.get(filename)!;
      const plain = checkTemplate(filename, project, { contexts: values.contexts, others: filenames });
      for (const finding of [...plain, ...(typed?.get(filename) ?? [])].sort(byPosition)) findings.push(finding);
      const names = project.factsOf(filename)?.variables.map(({ name }) => name);
      if (values.variables && names) variables.set(shown(filename), names);
    });

    if (format === 'json') printJson(templates.size, findings, values.variables ? variables : undefined);
    else printText(templates.size, findings, variables);
    if (templates.size > 0) return errorsIn(findings) > 0 ? 1 : 0;
    const { extensions } = await setups.in(resolve(paths[0]!));
    const stream = format === 'json' ? process.stderr : process.stdout;
    stream.write(`Found no file that ends in ${extensions.join(' or ')}. Name other extensions with --ext.\n`);
    return 1;
  },
};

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
