import { commands, workspace, type ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const server = { module: context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc };
  const start = async (): Promise<void> => {
    await deactivate();
    // The server runs the folder's onca.config.js.
    if (!workspace.isTrusted) return;
    client = new LanguageClient('onca', 'Onca', server, { documentSelector: [{ language: 'onca', scheme: 'file' }] });
    await client.start();
  };
  context.subscriptions.push(
    workspace.onDidGrantWorkspaceTrust(start),
    commands.registerCommand('onca.restart', start),
  );
  await start();
}

export async function deactivate(): Promise<void> {
  const running = client;
  client = undefined;
  if (running?.isRunning()) await running.dispose();
}
