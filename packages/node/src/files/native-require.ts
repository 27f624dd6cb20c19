/** Node's own `require` for a file, which loads ES modules too. No bundler rewrites it. */
export function nativeRequire(from: string): NodeJS.Require {
  const modules = process.getBuiltinModule('node:module');
  // Jest hands out a subclass, whose `require` cannot load an ES module.
  const parent = Object.getPrototypeOf(modules) as typeof modules;
  return (Object.hasOwn(parent, 'createRequire') ? parent : modules).createRequire(from);
}
