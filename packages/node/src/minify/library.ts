// Finds html-minifier-terser on disk. The worker must load the library from there, even when this code has been
// bundled.
import { isAbsolute } from 'node:path';

const NAME = 'html-minifier-terser';

/**
 * The chains of packages through which the library may be resolved. Under pnpm and Plug'n'Play, an app can reach the
 * library only through the package that depends on it.
 */
const WAYS = [
  [NAME],
  ['@onca/node', NAME],
  ...['onca', 'art-template'].flatMap((name) => [
    [name, NAME],
    [name, '@onca/node', NAME],
  ]),
];

export interface LibraryLocation {
  /** Files to try, in order. */
  paths: string[];
  /** Yarn's Plug'n'Play loader, without which a worker cannot read packages. */
  loader: string | undefined;
}

export function findLibrary(): LibraryLocation {
  const starts = [typeof __filename === 'string' ? __filename : '', process.argv[1] ?? ''].filter((file) =>
    isAbsolute(file),
  );
  const paths = [
    firstOf(starts.flatMap((start) => WAYS.map((way) => () => follow(start, way)))),
    firstOf([resolveByName]),
  ];
  const loader = process.versions.pnp ? firstOf(starts.map((start) => () => follow(start, ['pnpapi']))) : undefined;
  return { paths: [...new Set(paths)].filter((path) => path !== undefined), loader };
}

/**
 * Tools that trace a program's files recognise a literal `require.resolve`, and so ship the library. webpack turns the
 * call into a number, and esbuild warns of it unless it stands in a `try`.
 */
function resolveByName(): unknown {
  try {
    return require.resolve('html-minifier-terser');
  } catch {
    return undefined;
  }
}

/** Resolves each package from the one before it, by Node's own resolution, which no bundler rewrites. */
function follow(start: string, names: readonly string[]): string {
  const modules = process.getBuiltinModule('node:module');
  return names.reduce((from, name) => modules.createRequire(from).resolve(name), start);
}

function firstOf(attempts: readonly (() => unknown)[]): string | undefined {
  for (const attempt of attempts) {
    try {
      const path = attempt();
      if (typeof path === 'string' && isAbsolute(path)) return path;
    } catch {
      continue;
    }
  }
  return undefined;
}
