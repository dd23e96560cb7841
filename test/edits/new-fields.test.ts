import { expect, test } from 'vitest';
import { check } from '../cli/support/command.js';
import { repository } from '../cli/support/repository.js';
import { tsconfig } from '../cli/support/sources.js';

const source = (
  added: string,
) => `export interface Page { title?: string; icon?: string; a?: 1; b?: 1; c?: 1; d?: 1; ${added} }
export interface Row { title?: string; icon?: string; a?: 1; b?: 1; c?: 1; d?: 1; ${added} }
declare function store(row: Row): void;
export function rename(page: Page) {
  store({ title: page.title, icon: page.icon });
}
export function retitle({ title, icon }: Page) {
  store({ title, icon });
}
`;

test('a new field gets its entry where too little is copied for any other field to be reported', async () => {
  const { folder, write } = repository({ 'tsconfig.json': tsconfig(), 'src/page.ts': source('') });
  write({ 'src/page.ts': source('cover?: string') });
  const { results } = await check(folder, '--changed');
  const offered = results.flatMap(({ messages }) => messages.map(({ suggestions }) => suggestions?.[0]));
  expect(offered).toMatchObject([
    { messageId: 'carry', data: { entry: 'cover: page.cover' } },
    { messageId: 'carry', data: { entry: 'cover' } },
  ]);
});
