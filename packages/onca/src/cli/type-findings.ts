// `onca check --types`. The work is done by a package that `onca` does not install, since it holds TypeScript.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { TemplateError } from '@onca/node';
import { type Project } from '@onca/node/internal';
import type { Collected } from './collect.js';
import { UsageError } from './command.js';
import type { Finding } from './findings.js';
import type { Setup } from './setup.js';

const PACKAGE = '@onca/language-tools';

interface LanguageTools {
  checkTypes(templates: ReadonlyMap<string, Project>, modules: Setup['sources']): Finding[];
}

/** By template. */
export function typeFindings(templates: ReadonlyMap<string, Collected>): Map<string, Finding[]> {
  const filenames = [...templates.keys()];
  const tools = loadTools([resolve('onca.js'), ...filenames.slice(0, 1), __filename]);
  const byFile = new Map(filenames.map((filename) => [filename, [] as Finding[]]));
  const bySetup = new Map<Setup, Map<string, Project>>();
  for (const [filename, { setup, project }] of templates)
    bySetup.set(setup, (bySetup.get(setup) ?? new Map<string, Project>()).set(filename, project));
  try {
    for (const [{ sources }, projects] of bySetup)
      for (const finding of tools.checkTypes(projects, sources)) byFile.get(finding.filename)?.push(finding);
  } catch (error) {
    // It may come from another copy of the runtime.
    throw (error as Error).name === TemplateError.prototype.name ? new UsageError((error as Error).message) : error;
  }
  return byFile;
}

function loadTools(importers: readonly string[]): LanguageTools {
  for (const require of importers.map((importer) => createRequire(importer))) {
    try {
      require.resolve(PACKAGE);
    } catch {
      continue;
    }
    return require(PACKAGE) as LanguageTools;
  }
  throw new UsageError(
    `--types needs ${PACKAGE}, which brings a TypeScript of its own. Install it:
  npm install --save-dev ${PACKAGE}
While it is not on the registry, run \`npm run tarballs\` in a clone of Onca, and then here:
  npm install --save-dev /path/to/clone/tarballs/standalone/onca-language-tools.tgz`,
  );
}
