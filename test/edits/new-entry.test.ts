import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { descendantsOf } from '../../src/core/syntax.js';
import { ignoreBeside } from '../../src/edits/directives/directive-comment.js';
import { newEntryFor } from '../../src/edits/neighbour/new-entry.js';

function fieldOf(declaration: string) {
  const [, name = '', mark, type] = /^(.+?)(\?)?(?:: (.*))?$/.exec(declaration) ?? [];
  return { name, type, isOptional: !!mark };
}

const parse = (text: string) => ts.createSourceFile('list.tsx', text, ts.ScriptTarget.Latest, true);

/** `§` stands before each entry of the list. `fields` declares them in that order, and then the new field. */
function completed(marked: string, fields: string) {
  const text = marked.replaceAll('§', '');
  const nodes = [...descendantsOf(parse(text))];
  const declared = fields.split('; ').map(fieldOf);
  const entries = [...marked.matchAll(/§/g)].map(({ index }, count) => ({
    ...fieldOf(''),
    ...declared[count],
    node: nodes.findLast((node) => node.getStart() === index - count && node.end > node.getStart()) as ts.Node,
  }));
  const edit = newEntryFor(entries, declared.at(-1) ?? fieldOf(''))?.edit;
  return edit && text.slice(0, edit.start) + edit.text + text.slice(edit.end);
}

/** What is between `«` and `»` is added. Without them, nothing is offered. */
function adds(name: string, code: string, fields = 'a; b; c') {
  test(name, () => {
    const expected = code.includes('«') ? code.replace(/[§«»]/g, '') : undefined;
    expect(completed(code.replace(/«[^»]*»/g, ''), fields)).toBe(expected);
  });
}

const STRINGS = 'a: string; b: string; c: string';
const OPTIONAL = 'a?: string; b?: string; c?: string';

describe('objects', () => {
  adds('a copy', 'f({ §a: x.a, §b: x.b«, c: x.c», at: now() })');
  adds('a fallback', 'f({ ...s, §a: p.a ?? s.a, §b: p.b ?? s.b«, c: p.c ?? s.c» })');
  adds('an optional chain', 'f({\n  §a: x?.a,\n  §b: x?.b, // why\n«  c: x?.c,\n»})');
  adds(
    'a conditional spread',
    'f({ ...(x.a !== undefined && { §a: x.a }), ...(x.b !== undefined && { §b: x.b })«, ...(x.c !== undefined && { c: x.c })» })',
  );
  adds('attributes', '<Row §a={x.a} §b={x.b}« c={x.c}» />');
  adds(
    'another casing',
    'f({ §id: x.id, §first_name: x.firstName«, last_name: x.lastName» })',
    'id; firstName; lastName',
  );
  adds(
    'a coercion of the same type',
    'f({ §a: x.a.toISOString()«, c: x.c.toISOString()», §b: x.b })',
    'a: Date; b: string; c: Date',
  );
  adds(
    'past a one-off',
    'f({ §a: x.a, §b: x.b«, c: x.c», §d: hash(x.d) })',
    'a: string; b: string; d: string; c: string',
  );
  adds('not what one string has to itself', 'f({ §a: hash(x.a), §b: x.b })', 'a: string; b: number; c: string');
  adds('not arithmetic', 'f({ §a: x.a / 100, §b: x.b / 100 })', STRINGS.replaceAll('string', 'number'));
  adds('not where some are guarded', 'f({ §a: p.a ?? s.a, §b: p.b })', OPTIONAL);
  adds(
    'not from a source that has few of the names',
    'f({ §a: x.a, §b: x.b, §d: x.other, §e: now() })',
    'a; b; d; e; c',
  );
  adds(
    'in the casing of another type',
    'f({ §id: x.id«, homeTown: x.home_town», §madeAt: x.made_at.getTime() })',
    'id: string; made_at: Date; home_town: string',
  );
  adds('not a constant of one field', 'f({ §a: 0, §b: false })', 'a: number; b: boolean; c: number');
  adds('not from two sources', 'f({ §a: x.a, §b: y.b })');
  adds('not an object that may be wider than its place', 'f({ §a: x.a, §b: x.b })', 'a: string; b: string; c: User');
  adds('not an absent value over a stored one', 'f({ ...s, §a: x.a, §b: x.b })', 'a: string; b: string; c?: string');
});

describe('keys', () => {
  adds('strings', "f([§'a', §'b'«, 'c'»])");
  adds('arguments', 'pick(x, §"a", §"b"«, "c"»)');
  adds('columns', "select(§'t.id', §'t.first_name'«, 't.last_name'»)", 'id; firstName; lastName');
  adds('aliases', "select(§'t.a as t_a', §'t.b_b as t_b_b'«, 't.c_c as t_c_c'»)", 'a; bB; cC');
  adds('not a casing that nothing shows', "db('user_roles').select(§'id', §'name')", 'id; name; lastName');
  adds('not the alias of another column', "select(§'t.id as a', 't.x')", 'a; c');
  adds('not a casing after a prefix', "f([§'data-id', §'data-name'])", 'id; name; lastName');
  adds('a selection', 'f({ §a: true, §b: true«, c: true» })');
  adds('a union', "type T = Pick<U, §'a' | §'b'« | 'c'»>");
  adds('a union on lines', "type T =\n  | §'a'\n  | §'b'«\n  | 'c'»;");
  adds('not by position', 'f(x.§a, x.§b)');
  adds('a name that needs escaping', `f([§'a', §'b'«, 'c\\''»])`, "a; b; c'");
});

describe('schemas', () => {
  adds(
    'a property of the same type',
    'z.object({ §a: z.string()«, c: z.string()», §b: z.number() })',
    'a: string; b: number; c: string',
  );
  adds('not of another type', 'z.object({ §a: z.string(), §b: z.string() })', 'a: string; b: string; c: number');
  adds('not a member without decorators', 'class D { §a: string; §b: string }', STRINGS);
  adds('not without types', 'z.object({ §a: z.string(), §b: z.string() })');
  adds('not a rule for other fields', 'z.object({ §a: z.string().uuid(), §b: z.string().uuid() })', STRINGS);
  adds(
    'a decorated member',
    'class D {\n  @IsString()\n  §a?: string;\n\n  @IsString()\n  §b?: string;«\n\n  @IsString()\n  c?: string;»\n}',
    OPTIONAL,
  );
});

describe('statements', () => {
  adds('before the save', 'm.§a = f.a;\nm.§b = f.b;«\nm.c = f.c;»\nsave(m);');
  adds('not on both sides of it', 'm.§a = f.a;\nsave(m);\nm.§b = f.b;');
  adds('under a shared guard', 'if (may) { m.§a = f.a; m.§b = f.b;« m.c = f.c;» }');
  adds('not on both sides of one', 'm.§a = f.a;\nif (may) { m.§b = f.b; m.§d = f.d; }', 'a; b; d; c');
  adds('guarded calls', "if (x.a) q.§set('a', x.a)\nif (x.b) q.§set('b', x.b)«\nif (x.c) q.set('c', x.c)»", OPTIONAL);
  adds(
    'no test of truth for a number',
    'if (x.a) m.§a = x.a;\nif (x.b) m.§b = x.b;',
    'a?: string; b?: string; c?: number',
  );
  adds('not one guard out of two', "if (may) m.§a = f.a;\nif ('b' in m) m.§b = f.b;");
  adds('a chain', 'new B()\n  .§setA(x.getA())\n  .§setB(x.getB())«\n  .setC(x.getC())»\n  .build()');
  adds('not between a comment and its line', 'm.§a = f.a;\nm.§b = f.b;« m.c = f.c;» // @ts-expect-error\nsave(1);');
});

describe('comparisons', () => {
  adds('operands', 'f(x.§a === y.a && x.§b === y.b« && x.c === y.c»)');
  adds('on lines', 'f(\n  x.§a !== y.a ||\n  x.§b !== y.b« ||\n  x.c !== y.c»\n)');
  adds(
    'early returns',
    'if (x.§a !== y.a) return false;\nif (x.§b !== y.b) return false;«\nif (x.c !== y.c) return false;»\nreturn true;',
  );
  adds(
    'not an odd one',
    'f(x.§a !== y.a && x.§b === y.b && x.§d === y.d)',
    'a: number; b: string; d: string; c: number',
  );
  const COMPLAINTS = "if (!x.§a) errors.push('a');\nif (!x.§b) errors.push('b');";
  adds('a complaint about a required field', `${COMPLAINTS}«\nif (!x.c) errors.push('c');»`, STRINGS);
  adds('not about an optional one', COMPLAINTS, OPTIONAL);
  adds('a test that a required field is there', 'f(x.§a && x.§b« && x.c»)', STRINGS);
  adds('not that an optional one is', 'f(x.§a && x.§b)', OPTIONAL);
  adds('not a list by identity', 'f(x.§a === y.a && x.§b === y.b)', 'a: string; b: string; c: string[]');
});

describe('patterns', () => {
  adds('with the place that passes it on', 'const f = ({ §a, §b«, c» }) => g({ a, b«, c» })');
  adds('to a component', 'const f = ({ §a, §b«, c» }) => <G a={a} b={b}« c={c}» />');
  adds('not where the name is taken', 'function f({ §a, §b }, c) { g({ a, b }) }');
  adds('not under the key of another', 'const f = ({ §a }) => <G onClick={a} />', 'a: Handler; c: Handler');
  adds('not beside a rest', 'const f = ({ a, b, ...rest }) => g({ §a, §b }, rest)');
  adds('not a variable that is not there', 'const f = (a, b) => g({ §a, §b })');
});

test('a directive goes before the statement, or joins the one that is there', () => {
  const marked = (text: string) => {
    const list = [...descendantsOf(parse(text))].find(ts.isArrayLiteralExpression) as ts.Node;
    const edit = ignoreBeside(list, 'c');
    return text.slice(0, edit.start) + edit.text + text.slice(edit.end);
  };
  expect(marked('// prettier-ignore\nf([a]);')).toBe('// lost-fields-ignore c\n// prettier-ignore\nf([a]);');
  expect(marked('// lost-fields-ignore b -- why\nf([a]);')).toBe('// lost-fields-ignore b, c -- why\nf([a]);');
});
