import { lint } from '../../support/lint.js';
import type { Consumer } from './consumer.js';
import { runOrThrow } from './run.js';

const FILE = 'src/typed.ts';

const withBody = (body: string) => `interface Boat { name: string; berth: number; flag: string }
interface BoatDto { name?: string; berth?: number; flag?: string }

export namespace Harbour {
  export class Office {
    moor(boat: Boat): void {${body}}
  }
}

export function toDto(boat: Boat): BoatDto {
  return { name: boat.name, berth: boat.berth };
}
`;

/** One file while a method is typed. Its finding moves down, goes and comes back. */
export const TYPED_VERSIONS = [
  ...['', '\n', '\nvoid boat;\n', '\ntoDto(boat).flag = boat.flag;\n', '\ntoDto(boat);\n\n'].map(withBody),
  `export const QUAYS = 2;\n${withBody('\ntoDto(boat);\n\n')}`,
];

export const typedMessages = () =>
  TYPED_VERSIONS.map((text) => lint(text, { preset: 'recommended' }).map(({ line, message }) => ({ line, message })));

/** Lints each version in turn, in one process and with a consumer's tools. */
export async function messagesWhileTyping(consumer: Consumer, projectService: unknown = true) {
  consumer.write({
    [FILE]: withBody(''),
    'typing.js': `import { ESLint } from 'eslint';
import lostFields from 'eslint-plugin-lost-fields';

const parserOptions = { projectService: ${JSON.stringify(projectService)}, disallowAutomaticSingleRunInference: true };
const overrideConfig = [lostFields.configs.standalone, { languageOptions: { parserOptions } }];
const eslint = new ESLint({ overrideConfigFile: true, overrideConfig });
const all = [];
for (const text of ${JSON.stringify(TYPED_VERSIONS)}) {
  const [{ messages }] = await eslint.lintText(text, { filePath: '${FILE}' });
  all.push(messages.map(({ line, message }) => ({ line, message })));
}
process.stdout.write(JSON.stringify(all));
`,
  });
  return JSON.parse(await runOrThrow(process.execPath, ['typing.js'], { cwd: consumer.folder })) as unknown;
}
