import { resolve } from 'node:path';
import { byPosition, checkTemplate, shown } from '@onca/node/internal';
import { collect } from './collect.js';
import { checkFolder, parseFlags, SHARED_HELP, UsageError, type Command } from './command.js';
import { errorsIn, printFindings, tally, type Finding } from './findings.js';
import { Setups } from './setup.js';
import { count, withProgress } from './terminal.js';
import { typeFindings } from './type-findings.js';

interface Report {
  templates: number;
  findings: Finding[];
  /** With `--contexts`: the tags that switching makes safe as they are. */
  nothingToDo: Finding[] | undefined;
  variables: Map<string, string[]> | undefined;
}

export const checkCommand: Command = {
  summary: 'Find the mistakes in templates, without running them',
  help: `Usage: onca check PATH... [options]

Each PATH is a template or a folder of them. Without one, the configuration's root is checked.

Options:
  --root DIR        Where includes are looked up (default: the folder that PATH names, then the current one)
${SHARED_HELP}
  --ext LIST        The extensions of templates; the first is added to names without one (default: .art)
  --contexts        Also find the tags that escape: 'context' would refuse, or print otherwise
  --max-warnings N  Fail if there are more than N warnings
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
      'max-warnings': { type: 'string' },
      types: { type: 'boolean' },
      variables: { type: 'boolean' },
      format: { type: 'string' },
    });
    const { format = 'text' } = values;
    if (format !== 'text' && format !== 'json') throw new UsageError(`--format takes text or json, not '${format}'`);
    const maxWarnings = limitOf(values['max-warnings']);
    const setups = new Setups(values);
    const root = values.root === undefined ? undefined : [checkFolder(values.root, '--root')];
    const paths = positionals.length > 0 ? positionals : await setups.defaultRoots();
    if (!paths) throw new UsageError('check takes at least one template or folder');

    const templates = await collect(paths, setups, root);
    const filenames = [...templates.keys()];

    const typed = values.types ? typeFindings(templates) : undefined;
    const all: Finding[] = [];
    const variables = new Map<string, string[]>();
    withProgress('Checking', filenames, (filename) => {
      const { project } = templates.get(filename)!;
      const plain = checkTemplate(filename, project, { contexts: values.contexts, others: filenames });
      for (const finding of [...plain, ...(typed?.get(filename) ?? [])].sort(byPosition)) all.push(finding);
      const names = project.factsOf(filename)?.variables.map(({ name }) => name);
      if (values.variables && names) variables.set(shown(filename), names);
    });

    const having = (outcome: Finding['outcome']): Finding[] => all.filter((finding) => finding.outcome === outcome);
    const findings = [...having(undefined), ...having('will-not-compile'), ...having('may-change')];
    const nothingToDo = values.contexts ? having('nothing-to-do') : undefined;
    const report = {
      templates: templates.size,
      findings,
      nothingToDo,
      variables: values.variables ? variables : undefined,
    };
    (format === 'json' ? printJson : printText)(report);

    const stream = format === 'json' ? process.stderr : process.stdout;
    const hasTooMany = findings.length - errorsIn(findings) > maxWarnings;
    if (hasTooMany)
      stream.write(`That is more than the ${count(maxWarnings, 'warning')} that --max-warnings allows.\n`);
    if (templates.size > 0) return hasTooMany || errorsIn(findings) > 0 ? 1 : 0;
    const { extensions } = await setups.in(resolve(paths[0]!));
    stream.write(`Found no file that ends in ${extensions.join(' or ')}. Name other extensions with --ext.\n`);
    return 1;
  },
};

function limitOf(flag: string | undefined): number {
  if (flag === undefined) return Infinity;
  if (!/^\d+$/.test(flag)) throw new UsageError(`--max-warnings takes a whole number, not '${flag}'`);
  return Number(flag);
}

function printText({ templates, findings, nothingToDo, variables }: Report): void {
  const { stdout } = process;
  printFindings(stdout, findings);
  for (const [filename, names] of variables ?? []) stdout.write(`${filename} reads ${names.join(', ') || 'no data'}\n`);
  if (nothingToDo?.length)
    stdout.write(
      `Nothing to do for ${count(nothingToDo.length, 'tag')} that the switch will make safe. --format json lists them.\n`,
    );
  stdout.write(`Checked ${count(templates, 'template')}: ${tally(findings)}.\n`);
}

function printJson({ templates, findings, nothingToDo, variables }: Report): void {
  const errors = errorsIn(findings);
  const withShownName = (finding: Finding): Finding => ({ ...finding, filename: shown(finding.filename) });
  const report = {
    findings: findings.map(withShownName),
    nothingToDo: nothingToDo?.map(withShownName),
    variables: variables && Object.fromEntries(variables),
    summary: { templates, errors, warnings: findings.length - errors },
  };
  process.stdout.write(`${JSON.stringify(report, null, 2)}\n`);
}
