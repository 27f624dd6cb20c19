// The files that `onca types` writes.
import { existsSync, readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { TemplateError, type TemplateFacts } from '@onca/node';
import {
  findAsync,
  findingAt,
  findingOf,
  findStreaming,
  findTemplates,
  generateTemplateTypes,
  generateViewTypes,
  shown,
  type Project,
  type TypedView,
} from '@onca/node/internal';
import { positionsIn } from '@onca/runtime/internal';
import { collect } from './collect.js';
import { UsageError } from './command.js';
import type { Finding } from './findings.js';
import type { Setups } from './setup.js';
import { isInside, typeSpecifier } from './specifier.js';

const HEADER = '// Written by `onca types`. Edit the templates, not this file.\n';

export interface TypesJob {
  setups: Setups;
  roots: string[];
  out: string;
  /** The folder for a declaration of each template. */
  modules: string | undefined;
  /** The interface to export, in place of adding to `Onca.Views`. */
  name: string | undefined;
}

export interface TypeFiles {
  /** By path, the text that each file should have. Undefined for one that should be gone. */
  files: Map<string, string | undefined>;
  findings: Finding[];
  templates: number;
}

interface DeclaredTemplate {
  facts: TemplateFacts;
  project: Project;
  declarations: TypedView['declarations'];
}

export async function typeFilesOf(job: TypesJob): Promise<TypeFiles> {
  const collected = await collect(job.roots, job.setups, job.roots);
  const findings: Finding[] = [];
  const templates: DeclaredTemplate[] = [];
  for (const [filename, { project }] of collected) {
    const facts = project.analyze(filename);
    if (facts instanceof TemplateError) {
      findings.push(findingOf(facts, filename));
      continue;
    }
    const declarations = project.declarationsIn(filename);
    for (const { offset, message } of declarations.problems)
      findings.push(findingAt(facts, positionsIn(facts.source)(offset), 'error', 'invalid-declaration', message));
    templates.push({ facts, project, declarations });
  }
  const files: TypeFiles['files'] = new Map(job.modules === undefined ? [] : moduleFiles(templates, job.modules));
  files.set(job.out, HEADER + generateViewTypes(viewsOf(templates, job), job.name));
  return { files, findings, templates: collected.size };
}

/** Of two templates with one name, that in the earlier root wins, as it does in a render. */
function viewsOf(templates: readonly DeclaredTemplate[], { roots, out }: TypesJob): TypedView[] {
  const taken = new Set<string>();
  return roots.flatMap((root) =>
    templates.flatMap(({ facts, project, declarations }) => {
      if (!isInside(root, facts.filename)) return [];
      const names = namesOf(relative(root, facts.filename).replaceAll(sep, '/'), project.engine.defaults.extname);
      if (taken.has(names[0]!)) return [];
      taken.add(names[0]!);
      const moduleOf = (written: string): string => typeSpecifier(out, written, facts.filename);
      return {
        names,
        blocks: blocksOf(facts, project),
        declarations,
        moduleOf,
        shared: project.engine.defaults.shared,
      };
    }),
  );
}

/** The types of the calls know that `.art` may be added to a name. Any other ending needs a name of its own. */
function namesOf(path: string, extname: string): string[] {
  if (extname === '' || !path.endsWith(extname)) return [path];
  const short = path.slice(0, -extname.length);
  return extname === '.art' ? [short] : [short, path];
}

/** Undefined where the name of a block, a layout or an include is computed, so that any fragment may exist. */
function blocksOf(facts: TemplateFacts, project: Project): string[] | undefined {
  const names = project.reachedFrom([facts])?.flatMap(({ blocks }) => blocks.map(({ name }) => name));
  return names?.every((name) => name !== undefined) ? [...new Set(names)] : undefined;
}

/** They lie in `folder` as the templates do in the current one, which is what `rootDirs` needs. */
function moduleFiles(templates: readonly DeclaredTemplate[], folder: string): TypeFiles['files'] {
  const isOurs = (path: string): boolean =>
    /\.d\.\w+\.ts$/.test(path) && readFileSync(path, 'utf8').startsWith(HEADER.trim());
  const earlier = existsSync(folder) ? findTemplates(folder, ['.ts']).filter(isOurs) : [];
  const files: TypeFiles['files'] = new Map(earlier.map((path) => [path, undefined]));
  const all = templates.map(({ facts }) => facts);
  const [asynchronous, streaming] = [findAsync(all), findStreaming(all)];
  for (const { facts, project, declarations } of templates) {
    const { filename } = facts;
    if (!isInside(resolve(), filename))
      throw new UsageError(
        `--modules needs a current folder that holds the views, but ${shown(filename)} is outside it`,
      );
    const path = join(folder, relative(resolve(), filename).replace(/\.([^./\\]+)$/, '.d.$1.ts'));
    const text = generateTemplateTypes(declarations, {
      async: asynchronous.has(filename),
      streams: streaming.has(filename),
      blocks: blocksOf(facts, project),
      shared: project.engine.defaults.shared,
      format: 'esm',
      typeModuleOf: (written) => typeSpecifier(path, written, filename),
    });
    files.set(path, HEADER + text);
  }
  return files;
}
