import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { findTemplates, shown } from '@onca/node/internal';
import { checkFolder, parseFlags, SHARED_HELP, UsageError, type Command } from './command.js';
import { printFindings, tally } from './findings.js';
import { Setups } from './setup.js';
import { count } from './terminal.js';
import { typeFilesOf, type TypeFiles, type TypesJob } from './type-files.js';

const WATCH_INTERVAL_MS = 300;

export const typesCommand: Command = {
  summary: 'Write the types that make TypeScript check calls of views',
  help: `Usage: onca types [DIR...] [options]

DIR is the root of the views (default: the configuration's root, or else views).

Options:
  --out FILE        The file to write, and to commit (default: onca-views.d.ts)
  --check           Write nothing, and fail if a file is out of date
  --watch           Write again whenever a template changes
  --modules DIR     Also write a .d.art.ts for each template, which types its import
  --name NAME       Export the views as this interface, for a second engine: createEngine<NAME>()
${SHARED_HELP}
  --ext LIST        The extensions of templates; the first is added to names without one (default: .art)

Nothing is written if a template has an error.
`,

  async run(args) {
    const { values, positionals } = parseFlags(args, {
      out: { type: 'string' },
      check: { type: 'boolean' },
      watch: { type: 'boolean' },
      modules: { type: 'string' },
      name: { type: 'string' },
      ext: { type: 'string', multiple: true },
    });
    const { out = 'onca-views.d.ts', modules, name } = values;
    if (values.check && values.watch) throw new UsageError('give --check or --watch, not both');
    if (!/\.[cm]?ts$/.test(out))
      throw new UsageError(`--out takes a TypeScript file, such as views.d.ts, not '${out}'`);
    if (name !== undefined && !/^[A-Z]\w*$/.test(name))
      throw new UsageError(`--name takes a name with a capital, such as MailViews, not '${name}'`);

    const jobFor = async (setups: Setups): Promise<TypesJob> => {
      const roots = await rootsOf(positionals, setups);
      return { setups, roots, out: resolve(out), modules: modules && resolve(modules), name };
    };
    const job = await jobFor(new Setups(values));
    if (values.watch) return watch(job, () => jobFor(new Setups(values)));
    return report(await typeFilesOf(job), values.check ? check : write);
  },
};

async function rootsOf(given: readonly string[], setups: Setups): Promise<string[]> {
  if (given.length > 0) return given.map((folder) => checkFolder(folder, 'what types takes'));
  const roots = await setups.defaultRoots();
  if (!roots && !existsSync('views')) throw new UsageError('types takes the folder of the views');
  return roots ?? [checkFolder('views', 'views')];
}

function report(result: TypeFiles, finish: (outdated: TypeFiles['files'], templates: number) => number): number {
  const { files, findings, templates } = result;
  if (templates === 0) {
    process.stderr.write('Found no template. Name other extensions with --ext.\n');
    return 1;
  }
  if (findings.length > 0) {
    printFindings(process.stderr, findings);
    process.stderr.write(`Wrote nothing: ${tally(findings)}.\n`);
    return 1;
  }
  return finish(new Map([...files].filter(([path, text]) => textOf(path) !== text)), templates);
}

function check(outdated: TypeFiles['files'], templates: number): number {
  for (const path of outdated.keys())
    process.stderr.write(`${shown(path)} is out of date. Run this command without --check.\n`);
  if (outdated.size > 0) return 1;
  process.stdout.write(`The types of ${count(templates, 'template')} are up to date.\n`);
  return 0;
}

function write(outdated: TypeFiles['files'], templates: number): number {
  for (const [path, text] of outdated) {
    mkdirSync(dirname(path), { recursive: true });
    if (text === undefined) rmSync(path);
    else writeFileSync(path, text);
  }
  process.stdout.write(`Typed ${count(templates, 'template')}, and changed ${count(outdated.size, 'file')}.\n`);
  return 0;
}

/** It polls, since file events get lost in containers, and when an editor saves by renaming. */
async function watch(first: TypesJob, restart: () => Promise<TypesJob>): Promise<never> {
  let job = first;
  let seen: string | undefined;
  for (; ; await setTimeout(WATCH_INTERVAL_MS)) {
    const state = stateOf(job);
    if (state === seen) continue;
    try {
      if (seen !== undefined) job = await restart();
      // Taken before the templates are read, so that a change meanwhile is not lost.
      seen = stateOf(job);
      report(await typeFilesOf(job), write);
    } catch (error) {
      seen = state;
      process.stderr.write(`onca: ${(error as Error).message}\n`);
    }
  }
}

/** It differs after any change to the configuration, or to a file among the views. */
function stateOf({ roots, setups }: TypesJob): string {
  try {
    const files = [...setups.loader.files(), ...roots.flatMap((root) => findTemplates(root, ['']))];
    const sources = files.filter((file) => !/\.d(?:\.\w+)?\.ts$/.test(file));
    return sources.map((file) => `${file} ${statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? ''}`).join('\n');
  } catch (error) {
    // A folder is gone, as while git changes the branch.
    return String(error);
  }
}

/** Git may have changed the line ends. */
function textOf(path: string): string | undefined {
  return existsSync(path) ? readFileSync(path, 'utf8').replaceAll('\r\n', '\n') : undefined;
}
