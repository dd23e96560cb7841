/** Code, one of its groups in the words of `summaryOf`, and the file's name where that matters. */
type Sample = readonly [code: string, group: string, name?: string];

export const DECLARATIONS: readonly Sample[] = [
  ['interface Kiln { a: string; b?: number; fire(): void }', 'type Kiln: a b?'],
  ['type Kiln = { shelf: { a: string } };', 'type Kiln.shelf: a'],
  ['function fire(options: { a: string }) {}', 'type fire.options: a'],
  ['class Kiln { a = 1; static s = 2; go = () => 1; constructor(readonly b?: string) {} }', 'class Kiln: a b?'],
  ['class Kiln { @Field() @IsOptional() a: string; @Field() get b() {} get c() {} }', 'class Kiln: a? b'],
  ['class Kiln { @Column() get a() {} set a(value) {} set b(value) {} }', 'class Kiln: a b'],
  ['class Kiln { constructor() { this.a = this.b = 0; this.go = this.go.bind(this); } }', 'class Kiln: a b', 'a.js'],
  ['class Kiln { constructor(x) { if (x) this.a = 1; else { this.b = 2; } } }', 'class Kiln: a b', 'a.js'],
  ['class Kiln { constructor(b) { Object.assign(this, { a: 1, b }); } }', 'class Kiln: a b', 'a.js'],
  ['function Kiln() { this.a = 1; }', 'class Kiln: a', 'a.js'],
  ['const Kiln = function Kiln() { this.a = 1; };', 'class Kiln: a', 'a.js'],
  ['exports.Kiln = function () { this.a = 1; };', 'class Kiln: a', 'a.js'],
  ['/** @typedef {{ a: string, b?: number }} Kiln */', 'type Kiln: a b?', 'a.js'],
  ['/** @typedef {object} Kiln\n * @property {string} a\n * @prop {number} [b] */', 'type Kiln: a b?', 'a.js'],
  ['/** @param {object} x\n * @param {string} [x.a] */ function fire(x) {}', 'type fire.x: a?', 'a.js'],
  ['const shape = { a: text() }; const Kiln = z.object(shape);', 'schema shape: a'],
  ['const Kiln = z.extend(Base, { a: z.string() });', 'schema Kiln: a'],
  ['const Kiln = v.objectWithRest({ a: v.optional(v.string()) }, v.string());', 'schema Kiln: a?'],
  ['const Kiln = Joi.object().keys({ a: Joi.string() });', 'schema Kiln: a'],
  ['const Kiln = Type.Object({ a: Type.Optional(Type.String()) });', 'schema Kiln: a?'],
  ["const Kiln = type({ a: 'string', 'b?': 'number' });", 'schema Kiln: a b?'],
  ['const Kiln = t.type({ a: t.string });', 'schema Kiln: a'],
  ["const Kiln = Schema.TaggedStruct('Kiln', { a: Schema.String });", 'schema Kiln: a'],
  ["class Kiln extends Schema.Class<Kiln>('Kiln')({ a: S.String }) {}", 'schema Kiln: a'],
  ["const Kiln = types.model('Kiln', { a: types.string });", 'schema Kiln: a'],
  ["const kiln = { type: 'object', properties: { a: {}, b: {} }, required: ['a'] };", 'schema kiln: a b?'],
  ['Kiln.propTypes = { a: PropTypes.string.isRequired, b: PropTypes.number };', 'schema Kiln: a b?'],
  [
    "defineComponent({ name: 'Kiln', props: { a: { type: String, required: true }, b: Number } });",
    'schema Kiln: a b?',
  ],
  [
    "new GraphQLObjectType({ name: 'Kiln', fields: () => ({ a: { type: new GraphQLNonNull(X) }, b: { type: GraphQLInt } }) });",
    'schema Kiln: a b?',
  ],
  ["builder.prismaObject('Kiln', { fields: (t) => ({ a: t.exposeString('a') }) });", 'schema Kiln: a?'],
  ['const Form = z.object({ fields: z.object({ a: z.string() }) });', 'schema Form.fields: a'],
  ["const NAME = 'kilns'; const table = pgTable(NAME, { a: text('a_a') });", 'table table@kilns: a=a_a?'],
  ['const shared = { a: text() }; pgTable(name, { ...shared });', 'table shared: a?'],
  ['const kiln = new Schema({ shelf: { a: { type: String } } });', 'table kiln.shelf: a?'],
  ["Kiln.init({ a: DataTypes.STRING }, { tableName: 'kilns' });", 'table Kiln@kilns: a?'],
  ['class Kiln { static init() { return super.init({ a: DataTypes.STRING }); } }', 'table Kiln: a?'],
  ["new EntitySchema({ name: 'Kiln', tableName: 'kilns', columns: { a: { type: String } } });", 'table Kiln@kilns: a'],
  ['interface Database { kilns: Kiln } interface Kiln { a: string }', 'type Kiln@kilns: a'],
  ["enum Fuel { Gas = 'gas', Wood }", 'members Fuel: Gas=gas Wood'],
  ["type Fuel = 'gas' | 'wood';", 'members Fuel: gas wood'],
  ["const Fuel = z.enum(['gas', 'wood']);", 'members Fuel: gas wood'],
  ["const FUELS = ['gas', 'wood'] as const;", 'members FUELS: gas wood'],
  ["const Fuel = Object.freeze({ Gas: 'gas' });", 'members Fuel: Gas=gas'],
];

/** Code with a list, then that list, then code that is much like it and has none of that form. */
export const LISTS: readonly (readonly [code: string, group: string, twin: string])[] = [
  ["[{ key: 'a', label: 'X' }, { key: 'b', label: 'Y' }];", 'descriptors: a b', '[{ key: 1 }, { key: 2 }];'],
  ["[column('a').sortable(), ...(all ? [column('b')] : [])];", 'descriptors: a b', '[column(1), column(2)];'],
  ["[['A', x.a], ['B', x.b]];", 'descriptors: a b', '[[1, 2], [3, 4]];'],
  ["t.id('a'); t.nonNull.int('b'); t.field('c', {});", 'descriptors: a b c', "t.id('a'); u.int('b'); v.int('c');"],
  ["post(body('a').trim(), body('b'), body('c'));", 'descriptors: a b c', "post(body('a'), body('b'), handler);"],
  ['<p><Field name="a" /><i {...register(\'b\')} /></p>;', 'elements: a b', '<p><Field label="a" /><i key="b" /></p>;'],
  ['<tr><td>{format(x.a)}</td>{x.b && <td />}</tr>;', 'elements: a b', '<tr onClick={x.a} className={x.b} />;'],
  ['({ a, b, children }) => <p>{a}{b}{children}</p>;', 'elements: a b', 'const a = 1, b = 2; <p>{a}{b}</p>;'],
  ["const a = x.a; const b = params.get('b');", 'constants: a b', "const a = x; const b = params.get('c');"],
  ["const [a, setA] = useState(''); const b = ref(0);", 'constants: a b', "const [a] = useOther(''); const b = f(0);"],
  ['setA(x.a); b.value = x.b; c = x.c;', 'constants: a b c', 'setA(x.a); b.other = x.b; c = x.c;'],
  ["switch (k) { case 'a': case K.B: }", 'cases: a B', 'switch (k) { case 1: case 2: }'],
  [
    "if (k === 'a' || k === 'b') f(); else if (k === 'c') g();",
    'cases: a b c',
    "if (k === 'a' || j === 'b') f(); else if (k === 'c') g();",
  ],
  [
    "if (!x.a) f(); if (x.b?.length > 0) g(); if (typeof x.c === 'string') h();",
    'cases: a b c',
    'if (x.a) y.a = x.a; if (x.b) y.b = x.b; if (x.c) y.c = x.c;',
  ],
  ['function make(a, b, c) {}', 'parameters: a b c', 'function make(a, b, ...c) {}'],
  ['make(x.a, x.b, c);', 'parameters: a b c', 'make(a, b, c);'],
  ["setValue('a', x.a); setValue('b', x.b);", 'statements: a b', 'setValue(1, x.a); setValue(2, x.b);'],
  ["select('a, b');", 'keys: a b', "alert('a, b');"],
  ['[Fuel.Gas, Fuel.Wood];', 'keys: Gas Wood', '[Gas, Wood];'],
  ['({ [Fuel.Gas]: 1, [Fuel.Wood]: 2 });', 'object: Gas Wood', '({ [gas]: 1, [wood]: 2 });'],
  ['a.in.x === b.in.x && a.in.y === b.in.y;', 'comparison: x y', 'a.x === b.y && a.z === b.w;'],
];

/** Literals that hold values, though their calls or their keys are like those of a schema. */
export const NO_DECLARATIONS: readonly string[] = [
  'Object.keys({ a: 1 });',
  'console.table({ a: f() });',
  'const defaults = { a: 1 }; _.extend(defaults, {});',
  'const row = { a: String(x.a), b: new Date() };',
  'const option = { type: String };',
  'const column = { type: DataTypes.TEXT };',
  'const feature = { type: "Feature", properties: { a: 1 } };',
  'function kiln() { this.a = 1; }',
  "const labels = { gas: 'Gas' } as const;",
];

export const PRISMA = `datasource db {
  provider = "postgresql"
}

/// model Commented { a Int }
model Kiln {
  id       Int      @id @default(autoincrement())
  glaze    String?  @map("glaze_name") // was @map("other") }
  motto    String   @default("} @map(\\"no\\")")
  peak     Float    @map(name: "peak_temp") @db.Real
  tags     String[]
  fuel     Fuel?
  fuels    Fuel[]
  firedAt  DateTime @updatedAt
  shelves  Shelf[]
  größe    Int
  model    String

  @@index([glaze], map: "by_glaze")
  @@map("kilns")
}

model Shelf {
  id     Int   @id
  kiln   Kiln? @relation(fields: [kilnId], references: [id])
  kilnId Int?
}

enum Fuel {
  GAS  @map("gas")
  WOOD

  @@map("fuels")
}
`;
