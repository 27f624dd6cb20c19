// The process of `onca-language-server`.
import { createConnection, createServer, FileChangeType } from '@volar/language-server/node.js';
import { URI } from 'vscode-uri';
import { definitionsPlugin } from './definitions.js';
import { findingsPlugin } from './findings.js';
import { Projects } from './projects.js';
import { htmlPlugin, typeScriptPlugin } from './services.js';
import { Workspace } from './workspace.js';

// Standard input and output are the transport, unless the editor names another.
if (!process.argv.some((argument) => /^--(?:stdio|node-ipc|socket|pipe)/.test(argument))) process.argv.push('--stdio');

const connection = createConnection();
const server = createServer(connection);
const workspace = new Workspace((filename) => server.documents.get(URI.file(filename))?.getText());
const projects = new Projects(workspace);

function refresh(reloads: boolean): void {
  if (reloads) projects.reload();
  void server.languageFeatures.requestRefresh(false);
}

connection.onInitialize((parameters) =>
  server.initialize(parameters, projects, [
    findingsPlugin(workspace, (filename) => projects.problemOf(filename)),
    definitionsPlugin(workspace),
    typeScriptPlugin(workspace),
    htmlPlugin(),
  ]),
);

connection.onInitialized(() => {
  server.initialized();
  void server.fileWatcher.watchFiles(['**/*.{art,html,js,mjs,cjs,ts,mts,cts,tsx,json}']);
  // A new file may be one that a name leads to, and JSON may be a tsconfig.
  server.fileWatcher.onDidChangeWatchedFiles(({ changes }) =>
    refresh(changes.some(({ type, uri }) => type !== FileChangeType.Changed || uri.endsWith('.json'))),
  );
  // Where the editor watches no files, saving a template is the time to look at them again.
  if (!server.initializeParams.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration)
    server.documents.onDidSave(() => refresh(true));
});

connection.onShutdown(() => server.shutdown());
connection.listen();
