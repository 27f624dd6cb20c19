// Writes packages/*/api.txt: each package's public exports, with the declarations that they lead to.
// With --check it only compares, so that no change to what programs can see goes unnoticed.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { PUBLISHED, readJson } from './tools.mjs';

const entriesByPackage = new Map(PUBLISHED.map((name) => [name, entriesOf(resolve('packages', name))]));
const program = ts.createProgram(
  [...entriesByPackage.values()].flatMap((entries) => entries.map(({ file }) => file)),
  { module: ts.ModuleKind.Node20, target: ts.ScriptTarget.ES2023, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

for (const [name, entries] of entriesByPackage) {
  const [path, report] = [join('packages', name, 'api.txt'), reportOf(entries)];
  if (!process.argv.includes('--check')) {
    writeFileSync(path, report);
  } else if (!existsSync(path) || readFileSync(path, 'utf8') !== report) {
    console.error(`${path} is out of date. If the change is meant, run \`pnpm run api\` and add a changeset.`);
    process.exitCode = 1;
  }
}

/** Each declaration file that the `exports` of a package lead to, with the first path that does. */
function entriesOf(folder) {
  const typesIn = (target) =>
    typeof target === 'string' ? [] : (target.types ?? Object.values(target).flatMap(typesIn));
  const byFile = new Map();
  for (const [path, target] of Object.entries(readJson(join(folder, 'package.json')).exports)) {
    for (const types of path === './internal' ? [] : [typesIn(target)].flat()) {
      const isPattern = types.includes('*');
      const names = isPattern
        ? readdirSync(join(folder, dirname(types)), { recursive: true }).sort()
        : [basename(types)];
      for (const file of names.filter((file) => /\.d\.m?ts$/.test(file))) {
        const label = path.replace('*', file.replace(/\.d\.ts$/, '').replaceAll(sep, '/'));
        const whole = join(folder, dirname(types), file);
        if (!byFile.has(whole)) byFile.set(whole, file.endsWith('.mts') ? `${label} (import)` : label);
      }
    }
  }
  return Array.from(byFile, ([file, label]) => ({ file, label }));
}

function reportOf(entries) {
  const statements = new Set();
  const lists = entries.map(({ file, label }) => {
    const source = program.getSourceFile(file);
    const module = checker.getSymbolAtLocation(source);
    const exports = module ? checker.getExportsOfModule(module) : [];
    for (const symbol of exports) for (const statement of statementsOf(symbol)) statements.add(statement);
    // These are no named exports: `export =`, and what a package adds to the types of another.
    for (const node of source.statements)
      if (ts.isExportAssignment(node) || ts.isModuleDeclaration(node)) statements.add(node);
    return [`# ${label}`, ...exports.map(({ name }) => name).sort()].join('\n');
  });
  const follow = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    for (const statement of symbol ? statementsOf(symbol) : []) statements.add(statement);
    ts.forEachChild(node, follow);
  };
  for (const statement of statements) follow(statement);

  const texts = Array.from(statements, (node) => {
    const source = node.getSourceFile();
    const from = relative('packages', source.fileName).split(sep)[0];
    const text = printer.printNode(ts.EmitHint.Unspecified, node, source).replace(/^ +private .*\n/gm, '');
    return `// ${from}\n${text.replace(/^(?:export )?(?:declare )?/, '')}`;
  });
  return `${[...lists, '# Declarations', ...new Set(texts.sort())].join('\n\n')}\n`;
}

/** The top-level statements that declare a symbol, where those are in one of our packages. */
function statementsOf(symbol) {
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return (target.declarations ?? [])
    .filter((node) => !ts.isSourceFile(node) && !node.getSourceFile().fileName.includes('/node_modules/'))
    .map((node) => ts.findAncestor(node, ({ parent }) => ts.isSourceFile(parent)));
}
