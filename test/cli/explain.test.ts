import ts from 'typescript';
import { expect, test } from 'vitest';
import type { Explanation } from '../../src/report/explain-model.js';
import { scratchFolder } from '../support/project.js';
import { command } from './support/command.js';
import { CLEAN, converter, LOSSY, orderProject, orderTypes, tsconfig } from './support/sources.js';

function projectOf(source: string) {
  return scratchFolder({ 'tsconfig.json': tsconfig(), 'src/a.ts': source });
}

async function explain(source: string) {
  return JSON.parse((await command(projectOf(source), '--explain', '-f', 'json')).stdout) as Explanation[];
}

test('a clean conversion is listed, for the given paths only', async () => {
  const { status, stdout } = await command(
    scratchFolder({ ...orderProject('coupon'), 'src/a.ts': CLEAN }),
    '--explain',
    'src/a.ts',
  );
  expect(status).toBe(0);
  expect(stdout.replaceAll('\\', '/')).toBe(`toOrderDto: Order → OrderDto
  src/a.ts:9:17
  A converter, because the type names \`Order\` and \`OrderDto\` overlap.
    id     ← order.id
    total  ← order.total
Checked 1 file in 1 project: no findings.
The compiler was the project's TypeScript ${ts.version}.
`);
});

test('findings are marked, and still decide the exit code', async () => {
  const { status, stdout } = await command(projectOf(LOSSY), '--explain');
  expect(status).toBe(1);
  expect(stdout).toContain('    coupon  lost\n');
});

test('JSON has both sides of each field', async () => {
  const source = orderTypes('coupon').replace('id: string;', 'id: string; tag: string;') + converter();
  expect(await explain(`// first\n${source}`)).toEqual([
    {
      filePath: expect.stringMatching(/a\.ts$/) as string,
      line: 12,
      column: 17,
      function: 'toOrderDto',
      isConverter: true,
      reason: 'the type names `Order` and `OrderDto` overlap',
      target: {
        type: 'OrderDto',
        path: '',
        fields: [
          { name: 'id', status: 'carried', from: ['order.id'] },
          { name: 'total', status: 'carried', from: ['order.total'] },
          { name: 'coupon', status: 'lost', from: [] },
        ],
      },
      sources: [
        {
          name: 'order',
          type: 'Order',
          fields: [
            { name: 'id', status: 'carried' },
            { name: 'tag', status: 'unused' },
            { name: 'total', status: 'carried' },
            { name: 'coupon', status: 'lost' },
          ],
        },
      ],
      unknowns: [],
    },
  ]);
});

test.each([
  ['// lost-fields-ignore coupon -- kept on the server', 'lost-fields-ignore: kept on the server'],
  ['// eslint-disable-next-line lost-fields/no-lost-fields', 'an eslint-disable comment'],
])('%s is given as the excuse', async (comment, excuse) => {
  const [explanation] = await explain(`${orderTypes('coupon')}${comment}\n${converter()}`);
  expect(explanation?.target.fields.at(-1)).toMatchObject({ name: 'coupon', status: 'lost', excuse });
});

test('a conversion outside a converter says why it counts, and which option would report more', async () => {
  const [explanation] = await explain(`
    interface Applicant { email: string; phone: string }
    interface Contact { email: string; phone: string; tag?: string }
    declare function save(contact: Contact): void;
    export function enrol(applicant: Applicant) { save({ email: applicant.email, phone: applicant.phone }); }`);
  expect(explanation).toMatchObject({ isConverter: false, reason: '2 fields are filled from their namesakes' });
  expect(explanation?.target.fields.at(-1)).toMatchObject({
    status: 'unset',
    excuse: "no-unset-target-fields needs `scope: 'all'`",
  });
});

test('what is unknown, and why', async () => {
  const source = `${orderTypes('coupon')}declare function finish(dto: OrderDto, order: Order): void;
    export function toOrderDto(order: Order): OrderDto {
      const dto: OrderDto = { id: order.id, total: order.total };
      finish(dto, order);
      return dto;
    }`;
  const { stdout } = await command(projectOf(source), '--explain');
  expect(stdout).toMatch(/coupon +unknown\n[^]*Unknown: .*`finish`/);
});

test('a file without conversions says so', async () => {
  expect((await command(projectOf(orderTypes()), '--explain')).stdout).toMatch(/^No conversions found/);
  expect(await explain(orderTypes())).toEqual([]);
});

test('names cannot steer the terminal', async () => {
  const { stdout } = await command(projectOf(orderTypes(String.raw`'a\u001b[2J'`) + converter()), '--explain');
  expect(stdout).toContain(String.raw`    a\u001b[2J  lost`);
  expect(stdout).not.toContain('\u001b');
});
