import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { findTemplates, Project } from '@onca/node/internal';
import { UsageError } from './command.js';
import type { Setup, Setups } from './setup.js';

export interface Collected {
  setup: Setup;
  /** Where its includes are looked up. */
  project: Project;
}

/** The templates that some files and folders hold, by file name. `root` wins over that of their configurations. */
export async function collect(
  paths: readonly string[],
  setups: Setups,
  root?: string[],
): Promise<Map<string, Collected>> {
  const projects = new Map<string, Project>();
  const found = new Map<string, Collected>();
  for (const path of paths) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new UsageError(`there is no file or folder ${path}`);
    const folder = stats.isDirectory() ? resolve(path) : dirname(resolve(path));
    for (const filename of stats.isDirectory() ? await templatesIn(folder, setups) : [resolve(path)]) {
      if (found.has(filename)) continue;
      const setup = await setups.of(filename);
      const roots = root ?? setup.roots ?? [folder, resolve()];
      const key = JSON.stringify([setup.file, roots]);
      const knowsImports = (setup.sources.config ?? setup.sources.module) !== undefined;
      if (!projects.has(key)) projects.set(key, new Project(setup.engine, roots, knowsImports));
      found.set(filename, { setup, project: projects.get(key)! });
    }
  }
  return found;
}

/** The files in and below a folder that are templates, each by its own configuration. */
export async function templatesIn(folder: string, setups: Setups): Promise<string[]> {
  const templates: string[] = [];
  for (const file of findTemplates(folder, [''])) {
    const { extensions } = await setups.of(file);
    if (extensions.some((extension) => file.endsWith(extension))) templates.push(file);
  }
  return templates;
}
