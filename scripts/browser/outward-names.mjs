// The browser build shortens the names of properties. These are the ones that something outside it reads or writes.
// So the engine's source must not index an object of its own by a string: it uses a Map.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);

/** Of hosts, of `$loop`, our filter, and the frame's methods that generated code names by a variable. */
const OTHERS = `getElementById innerHTML getRandomValues encode error amd exports template
  first last parent json include extend block print render`.split(/\s+/);

/** Every member that these declare is public. */
const PUBLIC_FILES = [
  'engine/src/engine.ts',
  'engine/src/options/defaults.ts',
  'engine/src/options/types.ts',
  'engine/src/run/helpers.ts',
  'onca/src/web/template.ts',
  'parser/src/rule.ts',
  'runtime/src/errors/template-error.ts',
];

export function outwardNames(packages) {
  const ts = require('typescript');
  const names = new Set(OTHERS);
  const collect = (files, namesOf) => {
    const visit = (node) => (namesOf(node)?.forEach((name) => names.add(name)), ts.forEachChild(node, visit));
    for (const file of files) visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest));
  };
  const filesIn = (folder, pattern) =>
    readdirSync(folder, { recursive: true }).flatMap((name) => (pattern.test(name) ? join(folder, name) : []));

  const language = filesIn(dirname(require.resolve('typescript')), /^lib\.es(?!.*intl|next).*\.d\.ts$/);
  collect([...language, ...PUBLIC_FILES.map((file) => join(packages, file))], (node) => {
    const isMember = ts.isTypeElement(node) || ts.isClassElement(node) || ts.isObjectLiteralElement(node);
    return (isMember || ts.isFunctionDeclaration(node)) && node.name?.text ? [node.name.text] : [];
  });
  // Generated code is outside the build too.
  collect(filesIn(join(packages, 'compiler/src/generate'), /\.ts$/), (node) =>
    ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)
      ? node.text.match(/(?<=\.)\w+(?![\w/])|^\w+(?=[([])/g)
      : [],
  );
  // A key, as in `Object.hasOwn(node, 'type')`.
  const sources = ['parser', 'compiler', 'runtime', 'engine'].flatMap((name) =>
    filesIn(join(packages, name, 'src'), /\.ts$/),
  );
  collect(sources, (node) => {
    const key = ts.isCallExpression(node) ? node.arguments[1] : undefined;
    return key && ts.isStringLiteral(key) ? [key.text] : [];
  });
  return [...names];
}
