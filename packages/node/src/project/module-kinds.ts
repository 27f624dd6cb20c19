// The kinds of module that a user's configuration and imports may be.
import { readFileSync } from 'node:fs';
import { nativeRequire } from '../files/native-require.js';

interface Loader {
  (file: string): unknown;
  import(file: string): Promise<unknown>;
}

interface Jiti {
  createJiti: (from: string, options: object) => Loader;
}

export function isTypeScript(file: string): boolean {
  return /\.[cm]?tsx?$/.test(file);
}

/** As Node tells it: by whether the file parses without the syntax of modules. */
export function isCommonJs(file: string): boolean {
  try {
    process.getBuiltinModule('node:vm').compileFunction(readFileSync(file, 'utf8'));
    return /\.c?js$/.test(file);
  } catch {
    return false;
  }
}

/**
 * Loads a TypeScript file, and those that it imports, as they are on disk now. Node 20 cannot, so jiti does.
 * That is loaded only for such a file, and in a way that no bundler follows.
 */
export function typeScriptLoaderFor(file: string): Loader {
  const { createJiti } = nativeRequire(__filename)('jiti') as Jiti;
  return createJiti(file, { fsCache: false, moduleCache: false, interopDefault: false, tsconfigPaths: true });
}
