import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-jsonrpc/node.js';

export const SERVER = fileURLToPath(new URL('../bin/onca-language-server.js', import.meta.url));

/** Starts a language server on a folder, and talks to it as an editor does. In a text, `§` is the cursor. */
export async function startEditor(root, { server = SERVER, watches = true } = {}) {
  const child = spawn(process.execPath, [server, '--stdio'], { cwd: root, stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createMessageConnection(child.stdout, child.stdin);
  const published = new Map();
  const versions = new Map();
  connection.onNotification('textDocument/publishDiagnostics', (report) => published.set(report.uri, report));
  const log = [];
  connection.onNotification('window/logMessage', ({ message }) => log.push(message));
  connection.onRequest('client/registerCapability', () => null);
  connection.listen();

  const uriOf = (name) => pathToFileURL(join(root, name)).href;
  const { capabilities } = await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: uriOf('.'),
    capabilities: {
      textDocument: {
        publishDiagnostics: {},
        hover: { contentFormat: ['markdown'] },
        definition: { linkSupport: true },
      },
      workspace: watches ? { didChangeWatchedFiles: { dynamicRegistration: true } } : {},
    },
  });
  await connection.sendNotification('initialized', {});

  async function type(name, marked) {
    const [uri, text] = [uriOf(name), marked.replace('§', '')];
    const version = versions.set(uri, (versions.get(uri) ?? 0) + 1).get(uri);
    if (version === 1)
      await connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri, languageId: 'onca', version, text },
      });
    else
      await connection.sendNotification('textDocument/didChange', {
        textDocument: { uri, version },
        contentChanges: [{ text }],
      });
    const lines = marked.split('§')[0].split('\n');
    return { textDocument: { uri }, position: { line: lines.length - 1, character: lines.at(-1).length } };
  }
  const ask = async (method, marked, name = 'page.art') =>
    connection.sendRequest(`textDocument/${method}`, await type(name, marked));

  return {
    capabilities,
    type,
    /** How often it has built a project. */
    builds: () => log.filter((line) => line.startsWith('Building')).length,
    complete: async (...args) => (await ask('completion', ...args)).items.map(({ label }) => label),
    hover: async (...args) => (await ask('hover', ...args))?.contents.value,
    /** As `file:line:column`. */
    define: async (...args) =>
      ((await ask('definition', ...args)) ?? []).map(
        ({ targetUri, targetSelectionRange: { start } }) =>
          `${targetUri.slice(uriOf('.').length + 1)}:${start.line + 1}:${start.character + 1}`,
      ),
    /** The latest for a file, as `line:column-column code`. */
    findings(name = 'page.art') {
      const report = published.get(uriOf(name));
      if (report?.version !== versions.get(uriOf(name))) return undefined;
      const inOrder = report.diagnostics.toSorted(
        ({ range: { start: a } }, { range: { start: b } }) => a.line - b.line || a.character - b.character,
      );
      return inOrder.map(
        ({ range: { start, end }, code }) => `${start.line + 1}:${start.character + 1}-${end.character + 1} ${code}`,
      );
    },
    changed: (name, type = 2) =>
      connection.sendNotification('workspace/didChangeWatchedFiles', { changes: [{ uri: uriOf(name), type }] }),
    save: (name) => connection.sendNotification('textDocument/didSave', { textDocument: { uri: uriOf(name) } }),
    async stop() {
      await connection.sendRequest('shutdown');
      connection.dispose();
      child.kill();
    },
  };
}
