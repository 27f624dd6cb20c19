import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { splitFragment } from '@onca/runtime/internal';
import { checkFolder, parseFlags, SHARED_HELP, UsageError, type Command } from './command.js';
import { readData } from './read-data.js';
import { Setups } from './setup.js';

export const renderCommand: Command = {
  summary: 'Render a template and print the page',
  help: `Usage: onca render FILE [options]

FILE#a,b renders only the blocks a and b.

Options:
  --data FILE|-     The data, as JSON in a file or on standard input
  --root DIR        Where includes are looked up (default: the folder of FILE, then the current one)
${SHARED_HELP}
  --out FILE        Write the page there. The file is left as it is if the render fails
  --minify          Minify the HTML. --no-minify does not, whatever the configuration says
`,

  async run(args) {
    const { values, positionals } = parseFlags(args, {
      data: { type: 'string' },
      root: { type: 'string' },
      out: { type: 'string' },
      minify: { type: 'boolean' },
      'no-minify': { type: 'boolean' },
    });
    const [file] = positionals;
    if (!file || positionals.length > 1) throw new UsageError('render takes one template file');

    const isPath = [file, splitFragment(file)?.template ?? file].some(existsSync);
    const { engine, roots } = await new Setups(values).in(isPath ? dirname(resolve(file)) : resolve());
    const root = values.root === undefined ? roots : checkFolder(values.root, '--root');
    engine.defaults.root = root ?? [...new Set([dirname(resolve(file)), resolve()])];
    const data = values.data === undefined ? {} : await readData(values.data, engine.defaults.encoding);
    const isInRoot = root !== undefined && !isPath;
    const html = await engine.renderFileAsync(isInRoot ? file : resolve(file), data);

    if (values.out === undefined) {
      process.stdout.write(html);
    } else {
      mkdirSync(dirname(values.out), { recursive: true });
      writeFileSync(values.out, html);
      process.stderr.write(`Wrote ${values.out} (${Buffer.byteLength(html)} bytes).\n`);
    }
    return 0;
  },
};
