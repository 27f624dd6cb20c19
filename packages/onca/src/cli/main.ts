import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { didYouMean, TemplateError } from '@onca/runtime/internal';
import { checkCommand } from './check.js';
import { UsageError, type Command } from './command.js';
import { compileCommand } from './compile.js';
import { renderCommand } from './render.js';
import { typesCommand } from './types.js';

const COMMANDS = new Map<string, Command>([
  ['render', renderCommand],
  ['check', checkCommand],
  ['compile', compileCommand],
  ['types', typesCommand],
]);

const HELP = `Usage: onca <command> [options]

Commands:
${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(9)}${summary}`).join('\n')}

Options:
  -h, --help     Show this text, or after a command, that command's
  -v, --version  Show the version

Exit status: 0 without errors, 1 with errors, 2 for a wrong call.
`;

export async function main(args: readonly string[]): Promise<void> {
  // A reader such as `head` may close the pipe early, which is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  const status = await run(args).catch(report);
  // A module of imports may hold a connection open, so the process is ended once the output is out.
  process.stdout.write('', () => process.stderr.write('', () => process.exit(status)));
}

async function run([name, ...args]: readonly string[]): Promise<number> {
  if (name === '--help' || name === '-h' || name === 'help') return print(HELP);
  if (name === '--version' || name === '-v') return print(`${version()}\n`);
  if (name === undefined) throw new UsageError('name a command: render, check, compile or types');
  const command = COMMANDS.get(name);
  if (!command) throw new UsageError(`unknown command '${name}'.${didYouMean(name, COMMANDS.keys())}`);
  return args.includes('--help') || args.includes('-h') ? print(command.help) : command.run(args);
}

function print(text: string): number {
  process.stdout.write(text);
  return 0;
}

function report(error: unknown): number {
  if (error instanceof UsageError) {
    process.stderr.write(`onca: ${error.message}\nRun onca --help for the usage.\n`);
    return 2;
  }
  const isExpected = error instanceof TemplateError || (error instanceof Error && 'syscall' in error);
  process.stderr.write(`${isExpected ? error.message : String((error as Error | undefined)?.stack ?? error)}\n`);
  return 1;
}

function version(): string {
  return (JSON.parse(readFileSync(join(__dirname, '../../package.json'), 'utf8')) as { version: string }).version;
}
