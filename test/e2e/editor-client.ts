import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-jsonrpc/node.js';
import { REPOSITORY } from '../support/project.js';
import { userEnvironment } from './support/run.js';

const SERVER = path.join(REPOSITORY, 'node_modules/vscode-langservers-extracted/bin/vscode-eslint-language-server');

interface Position {
  line: number;
  character: number;
}

interface Range {
  start: Position;
  end: Position;
}

export interface Diagnostic {
  message: string;
  range: Range;
  severity: number;
  code: string;
  codeDescription?: { href: string };
}

interface CodeAction {
  title: string;
  command: { command: string; arguments: unknown[] };
}

interface WorkspaceEdit {
  documentChanges: { edits: { range: Range; newText: string }[] }[];
}

function offsetOf(text: string, { line, character }: Position) {
  return text.split('\n', line).reduce((offset, { length }) => offset + length + 1, character);
}

/**
 * What VS Code's extension sends for a language that `eslint.validate` lists. With a key missing, the server may report
 * nothing and not say why.
 */
function settingsFor(workspaceFolder: object) {
  return {
    validate: 'on',
    nodePath: null,
    experimental: {},
    problems: {},
    rulesCustomizations: [],
    codeAction: { disableRuleComment: { enable: true, location: 'separateLine' }, showDocumentation: { enable: true } },
    workspaceFolder,
  };
}

/** Starts the real ESLint language server on a folder, and plays the editor. Nothing is ever saved. */
export async function openEditor(folder: string) {
  // Where CI is set, typescript-eslint would take this for a single run and never look at an edit.
  const env = { ...userEnvironment(), CI: undefined };
  const server = spawn(process.execPath, [SERVER, '--stdio'], { cwd: folder, env, stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const uriOf = (name: string) => pathToFileURL(path.join(folder, name)).href;
  const workspaceFolder = { uri: pathToFileURL(folder).href, name: 'project' };
  const buffers = new Map<string, string>();
  let version = 0;
  let onEdit: (edit: WorkspaceEdit) => void = () => undefined;

  connection.onRequest('workspace/configuration', ({ items }: { items: unknown[] }) =>
    items.map(() => settingsFor(workspaceFolder)),
  );
  connection.onRequest('workspace/applyEdit', ({ edit }: { edit: WorkspaceEdit }) => {
    onEdit(edit);
    return { applied: true };
  });
  connection.onRequest(() => null);
  connection.onClose(() => {
    connection.dispose();
  });
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: workspaceFolder.uri,
    workspaceFolders: [workspaceFolder],
    capabilities: { workspace: { configuration: true, applyEdit: true }, textDocument: { diagnostic: {} } },
  });
  await connection.sendNotification('initialized', {});

  const textOf = (name: string) => buffers.get(name) ?? '';

  async function edit(name: string, change: (text: string) => string) {
    buffers.set(name, change(textOf(name)));
    await connection.sendNotification('textDocument/didChange', {
      textDocument: { uri: uriOf(name), version: (version += 1) },
      contentChanges: [{ text: textOf(name) }],
    });
  }

  return {
    textOf,
    edit,
    textAt: (name: string, { start, end }: Range) =>
      textOf(name).slice(offsetOf(textOf(name), start), offsetOf(textOf(name), end)),
    async open(name: string, languageId = 'typescript') {
      buffers.set(name, readFileSync(path.join(folder, name), 'utf8'));
      await connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri: uriOf(name), languageId, version: (version += 1), text: textOf(name) },
      });
    },
    async diagnostics(name: string) {
      const request = { textDocument: { uri: uriOf(name) } };
      return (await connection.sendRequest<{ items: Diagnostic[] }>('textDocument/diagnostic', request)).items;
    },
    codeActions: (name: string, diagnostic: Diagnostic) =>
      connection.sendRequest<CodeAction[]>('textDocument/codeAction', {
        textDocument: { uri: uriOf(name) },
        range: diagnostic.range,
        context: { diagnostics: [diagnostic] },
      }),
    async apply(name: string, { command }: CodeAction) {
      const asked = new Promise<WorkspaceEdit>((resolve) => (onEdit = resolve));
      await connection.sendRequest('workspace/executeCommand', command);
      for (const { range, newText } of (await asked).documentChanges.flatMap(({ edits }) => edits).reverse()) {
        await edit(
          name,
          (text) => text.slice(0, offsetOf(text, range.start)) + newText + text.slice(offsetOf(text, range.end)),
        );
      }
    },
    async close() {
      connection.dispose();
      if (server.kill()) await once(server, 'exit');
    },
  };
}
