// The process of `onca-language-server`.
import { createConnection, createServer, FileChangeType } from '@volar/language-server/node.js';
import { URI } from 'vscode-uri';
import { definitionsPlugin } from './definitions.js';
import { findingsPlugin } from './findings.js';
import { namesPlugin } from './names.js';
import { Projects } from './projects.js';
import { htmlPlugin, typeScriptPlugin } from './services.js';
import { Workspace } from './workspace.js';

// Standard input and output are the transport, unless the editor names another.
if (!process.argv.some((argument) => /^--(?:stdio|node-ipc|socket|pipe)/.test(argument))) process.argv.push('--stdio');

const connection = createConnection();
const server = createServer(connection);
const workspace = new Workspace((filename) => server.documents.get(URI.file(filename))?.getText());
const projects = new Projects(workspace);

function refresh(): void {
  void server.languageFeatures.requestRefresh(false);
}

connection.onInitialize((parameters) =>
  server.initialize(parameters, projects, [
    findingsPlugin(workspace, (filename) => projects.problemOf(filename)),
    definitionsPlugin(workspace),
    namesPlugin(workspace),
    typeScriptPlugin(workspace),
    htmlPlugin(),
  ]),
);

connection.onInitialized(() => {
  server.initialized();
  void server.fileWatcher.watchFiles(['**/*.{art,html,js,mjs,cjs,ts,mts,cts,tsx,json}']);
  server.fileWatcher.onDidChangeWatchedFiles(({ changes }) => {
    const filesOf = (some: typeof changes): string[] => some.map(({ uri }) => URI.parse(uri).fsPath);
    const listed = changes.filter(({ type }) => type !== FileChangeType.Changed);
    void projects.takeChanges(filesOf(changes), filesOf(listed)).finally(refresh);
  });
  // Where the editor watches no files, saving a template is the time to look at them again.
  if (!server.initializeParams.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration)
    server.documents.onDidSave(() => void projects.lookForChanges().finally(refresh));
});

connection.onShutdown(() => server.shutdown());
connection.listen();
