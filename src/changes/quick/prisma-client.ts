import path from 'node:path';
import { ancestorsOf } from '../../core/paths.js';
import type { SoughtField } from '../../lists/new-fields.js';
import type { Snapshot } from '../../projects/files/snapshot.js';
import { isPrismaPath } from '../../syntax/languages/prisma.js';
import { looseName } from '../../syntax/names.js';
import { type ChangedName, exportedAs } from './changed-names.js';

const GENERATOR = /^\s*generator\s+\w+\s*\{([^}]*)/gm;
const OUTPUT = /^\s*output\s*=\s*(?:"([^"]*)"|\S)/m;
const DEFAULT_CLIENT = /^\s*provider\s*=\s*"prisma-client-js"/m;

/** Where the generators write. Undefined if that cannot be told for one of them. */
function outputsOf(schema: string, snapshot: Snapshot): string[] | undefined {
  const folder = path.dirname(schema);
  // In a schema of several files, the generators are at its top.
  const schemas = [folder, path.dirname(folder)].flatMap((each) =>
    snapshot
      .entriesOf(each)
      .files.filter(isPrismaPath)
      .map((name) => path.join(each, name)),
  );
  const outputs = schemas.flatMap((file) =>
    Array.from(snapshot.readFile(file)?.matchAll(GENERATOR) ?? [], ({ 1: settings = '' }) => {
      const output = OUTPUT.exec(settings);
      if (output) return output[1] && path.resolve(path.dirname(file), output[1]);
      if (!DEFAULT_CLIENT.test(settings)) return undefined;
      const installed = ancestorsOf(folder)
        .map((each) => path.join(each, 'node_modules/@prisma/client'))
        .find(snapshot.directoryExists);
      return installed && path.resolve(snapshot.realpath(installed), '../../.prisma/client');
    }),
  );
  return outputs.length > 0 && outputs.every((output) => output !== undefined) ? outputs : undefined;
}

function typeFilesIn(folder: string, snapshot: Snapshot): string[] {
  const { files, directories } = snapshot.entriesOf(folder);
  return [
    ...files.filter((name) => name.endsWith('.ts')).map((name) => path.join(folder, name)),
    ...directories
      .filter((name) => name !== 'runtime' && name !== 'node_modules')
      .flatMap((name) => typeFilesIn(path.join(folder, name), snapshot)),
  ];
}

/** Whether a model's new field is surely missing from the types that are generated for it, so that no checker can see it. */
export function awaitsGeneration({ name, declaration }: SoughtField, snapshot: Snapshot): boolean {
  const outputs = isPrismaPath(declaration.filePath) ? outputsOf(declaration.filePath, snapshot) : undefined;
  if (!outputs) return false;
  const files = outputs.flatMap((output) => (snapshot.fileExists(output) ? output : typeFilesIn(output, snapshot)));
  // Prisma's own client has a list of each model's columns. A name such as `title` may well be that of another's.
  const columns = new RegExp(String.raw`const ${declaration.name}ScalarFieldEnum\b[^{]*\{([^}]*)`);
  const isRelation = declaration.entries.some((entry) => entry.name === name && entry.isRelation);
  const word = new RegExp(String.raw`\b${name}\b`);
  const texts = files.map((file) => snapshot.readFile(file) ?? '');
  const lists = isRelation || outputs.length > 1 ? [] : texts.flatMap((text) => columns.exec(text)?.[1] ?? []);
  return !(lists.length > 0 ? lists : texts).some((text) => word.test(text));
}

/** A model of a `.prisma` file gives its fields to the generated types. */
export function asChangedModel({ name, declaration, source }: SoughtField): ChangedName {
  const fields = new Set(declaration.entries.map((field) => looseName(field.name)));
  return { ...exportedAs(declaration.name, source), what: 'fields', fields, gained: [looseName(name)] };
}
