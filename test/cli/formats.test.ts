import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { lineHasher } from '../../src/report/formats/line-hash.js';
import { scratchFolder } from '../support/project.js';
import { command } from './support/command.js';
import { repository } from './support/repository.js';
import { shop } from './support/shop.js';
import { converter, LOSSY, orderProject, orderTypes, tsconfig } from './support/sources.js';

interface SarifLog {
  runs: [
    {
      tool: { driver: { rules: object[] } };
      results: { message: { text: string }; partialFingerprints: Record<string, string> }[];
    },
  ];
}

const SCHEMA = createRequire(import.meta.url).resolve('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');

function validSarif(text: string) {
  const ajv = new Ajv({ schemaId: 'auto', format: 'full', validateSchema: false });
  const validate = ajv.compile(JSON.parse(readFileSync(SCHEMA, 'utf8')) as object);
  const log = JSON.parse(text) as SarifLog;
  expect(validate({ ...log, version: '1' })).toBe(false);
  expect(validate(log) || validate.errors).toBe(true);
  return log.runs[0];
}

function stagedField() {
  const { folder, stage } = repository(orderProject());
  stage({ 'src/types.ts': orderTypes('coupon') });
  return folder;
}

function losing(field: string, file = 'src/a.ts') {
  return scratchFolder({ 'tsconfig.json': tsconfig(), [file]: orderTypes(JSON.stringify(field)) + converter() });
}

describe('sarif', () => {
  test('a finding with its cause, with paths from the top of the repository', async () => {
    const { status, stdout } = await command(path.join(stagedField(), 'src'), '--staged', '-f', 'sarif');
    const { tool, results } = validSarif(stdout);
    expect(status).toBe(1);
    const described = { text: expect.stringMatching(/^\w.*field/) as string };
    expect(tool.driver.rules).toMatchObject([
      { id: 'lost-fields/no-lost-fields', shortDescription: described, fullDescription: described, help: described },
      { id: 'lost-fields/no-forgotten-fields', shortDescription: described, fullDescription: described },
    ]);
    expect(results[0]?.message.text).toMatch(/Caused by adding `OrderDto\.coupon` \(\[src\/types\.ts:9\]\(1\)\)\.$/);
    expect(results).toMatchObject([
      {
        ruleId: 'lost-fields/no-lost-fields',
        ruleIndex: 0,
        level: 'error',
        locations: [
          {
            physicalLocation: {
              artifactLocation: { uri: 'src/convert.ts' },
              region: { startLine: 2, startColumn: 17, endLine: 2, endColumn: 27 },
            },
          },
        ],
        relatedLocations: [
          { id: 1, physicalLocation: { artifactLocation: { uri: 'src/types.ts' }, region: { startLine: 9 } } },
        ],
      },
      { ruleIndex: 1, locations: [{ physicalLocation: { artifactLocation: { uri: 'src/types.ts' } } }] },
    ]);
  });

  test('fingerprints tell findings apart, and survive moved lines and another checkout', async () => {
    const fingerprintsOf = async (source: string) => {
      const { stdout } = await command(
        scratchFolder({ 'tsconfig.json': tsconfig(), 'src/a.ts': source }),
        '-f',
        'sarif',
      );
      return validSarif(stdout).results.map(({ partialFingerprints }) => partialFingerprints['lostFields/v1']);
    };
    const types = orderTypes('coupon', 'note');
    const before = await fingerprintsOf(types + converter() + converter('second'));
    expect(new Set(before).size).toBe(4);
    const after = await fingerprintsOf(`\n\n${types + converter('second')}  ${converter()}`);
    expect(after.sort()).toEqual(before.sort());
  });

  test('no findings, and a syntax error', async () => {
    expect(validSarif((await command(scratchFolder(orderProject()), '-f', 'sarif')).stdout).results).toEqual([]);
    const broken = scratchFolder({ ...orderProject(), 'src/half.ts': '{' });
    expect(validSarif((await command(broken, '-f', 'sarif')).stdout).results).toMatchObject([
      { ruleId: 'syntax-error' },
    ]);
  });

  test('names stay text, and paths are encoded', async () => {
    const { stdout } = await command(losing('{0} [a](1)', 'src/é #1 100%.ts'), '-f', 'sarif');
    expect(validSarif(stdout).results[0]?.message.text).toContain(String.raw`{{0}} \[a\](1)`);
    expect(stdout).toContain('"uri": "src/%C3%A9%20%231%20100%25.ts"');
  });
});

describe('github', () => {
  test('an annotation with its cause, after the one at the new field', async () => {
    const { status, stdout } = await command(path.join(stagedField(), 'src'), '--staged', '-f', 'github');
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /^::warning file=src\/types\.ts,.*\n::error file=src\/convert\.ts,line=2,endLine=2,col=17,endColumn=26,title=lost-fields\/no-lost-fields::`coupon` is lost: .* \(src\/convert\.ts:2:17\)%0ACaused by adding `OrderDto\.coupon` \(src.types\.ts:9\)\.\n$/,
    );
  });

  test('a name cannot start a command of its own, nor a path end its property', async () => {
    const { stdout } = await command(losing('50%\n::notice::hello\u001b', 'src/a,b%.ts'), '-f', 'github');
    expect(stdout).toMatch(/^::error file=src\/a%2Cb%25\.ts,line=[^\n]*::`50%25[^\n]*\n$/);
    expect(stdout).not.toContain('\u001b');
  });

  test('a warning is a warning, and a clean run prints nothing', async () => {
    const folder = scratchFolder({ ...orderProject(), 'src/a.ts': LOSSY.replace('coupon?: string;', '') });
    expect((await command(folder, '-f', 'github')).stdout).toMatch(/^::warning file=src\/a\.ts,/);
    expect(await command(folder, 'src/convert.ts', '-f', 'github')).toEqual({ status: 0, stdout: '', stderr: '' });
  });
});

test.each([['pretty'], ['json'], ['sarif'], ['github'], ['pretty', '--explain'], ['json', '--explain']])(
  'a field named like the command of a CI runner stays text in %s %s',
  async (...args) => {
    const { stdout } = await command(losing('##[error]x ##vso[task.complete]'), '-f', ...args);
    expect(stdout).toMatch(/##.*error.*x/);
    expect(stdout).not.toMatch(/##(?:vso)?\[/);
    if (args[0] === 'json') expect(JSON.stringify(JSON.parse(stdout))).toContain('##[error]x');
  },
);

describe('a new field that two lists lack', () => {
  function withNewField() {
    const created = repository({ ...shop(), 'tsconfig.json': tsconfig() });
    created.write(shop('coupon'));
    return created;
  }

  test('is one checklist without code frames, and its warnings count', async () => {
    const { status, stdout } = await command(withNewField().folder, '--changed', '--max-warnings', '1');
    expect(stdout).toMatch(/^`Order\.coupon` is missing from 2 of 2 places\n[^|]*\n2 warnings in 2 files\n[^|]*$/);
    expect(status).toBe(1);
  });

  test('has a valid result on its own line in SARIF, with the hash of that line', async () => {
    const { results } = validSarif((await command(withNewField().folder, '--changed', '-f', 'sarif')).stdout);
    expect(results).toHaveLength(3);
    const hash = lineHasher(shop('coupon')['src/order.ts'])(6);
    expect(results[2]?.partialFingerprints).toMatchObject({ primaryLocationLineHash: hash });
  });

  test('is no longer new once it is committed, and --changed says where to look', async () => {
    const { folder, commit } = withNewField();
    commit();
    expect((await command(folder, '--changed')).stdout).toMatch(/^No new findings.*\n.*`--since REF`\.\n$/);
  });
});

test('the terminal report names the cause', async () => {
  const { stdout } = await command(stagedField(), '--staged');
  expect(stdout).toMatch(/note: Caused by adding `OrderDto\.coupon` \(src.types\.ts:9\)\./);
  expect(stdout).toMatch(/only new findings are shown\.\n$/);
});
