/** The same text is run with the real library and read as syntax, and both must say the same of each column. */
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { getTableColumns, type Table } from 'drizzle-orm';
import * as mysql from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import type { Schema } from 'mongoose';
import type { Model, ModelStatic } from 'sequelize';
import type { DataSource, EntitySchema } from 'typeorm';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { Codebase } from '../../../src/syntax/codebase.js';
import type { DeclaredField } from '../../../src/syntax/group.js';
import { RoughTypes } from '../../../src/syntax/types/rough-types.js';
import { read } from './support.js';

const require = createRequire(import.meta.url);

type Facts = Pick<DeclaredField, 'name' | 'origin' | 'isRelation' | 'isReadOnly' | 'isGenerated'>;

function tableOf(fields: readonly Facts[]) {
  return Object.fromEntries(
    fields.map(({ name, origin = name, isRelation = false, isReadOnly = false, isGenerated = false }) => [
      name,
      { origin, isRelation, isReadOnly, isGenerated: isGenerated || isReadOnly },
    ]),
  );
}

/** The fields of `Kiln`, with those that it inherits. */
function readKiln(code: string) {
  const source = read(code, 'kiln.ts');
  const types = new RoughTypes(new Codebase({ files: [], readFile: () => undefined }));
  const declarations = source.declarations().filter(({ name }) => name === 'Kiln');
  return tableOf(declarations.flatMap((each) => [...types.ofWhole(each).fields.values()]));
}

function run(code: string, names: object): unknown {
  const compilerOptions = { target: ts.ScriptTarget.ES2020, experimentalDecorators: true, emitDecoratorMetadata: true };
  const { outputText } = ts.transpileModule(code, { compilerOptions });
  const scope = Object.entries(names).filter(([name]) => name !== 'default' && /^\w+$/.test(name));
  const parameters = scope.map(([name]) => name);
  return Reflect.apply(
    compileFunction(`${outputText}; return Kiln;`, parameters),
    undefined,
    scope.map(([, value]) => value as unknown),
  );
}

test.each([
  [
    `const shared = { madeAt: timestamp('made_at').defaultNow(), seenAt: timestamp().$onUpdate(() => new Date()) };
    const Kiln = pgTable('kilns', {
      ...shared, id: serial(), a: text('a_a').unique(), b: boolean().default(false), c: uuid().defaultRandom(),
      d: integer().generatedAlwaysAsIdentity(), e: integer().generatedByDefaultAsIdentity(),
      f: text('f_f').generatedAlwaysAs('x'), g: text().$defaultFn(() => ''), h: varchar({ length: 1 }),
      i: pgEnum('fuel', ['gas'])('i_i'), j: integer('j_id').references(() => Kiln.id),
    });`,
    pg,
  ],
  ["const Kiln = mysqlTable('kilns', { a: int().autoincrement(), b: mysqlEnum('b_b', ['gas']) });", mysql],
])('Drizzle %#', (code, library) => {
  const real = Object.entries(getTableColumns(run(code, library) as Table)).map(([name, column]) => ({
    name,
    origin: column.name,
    isReadOnly: (column.generated ?? column.generatedIdentity)?.type === 'always',
    isGenerated: column.hasDefault,
  }));
  expect(readKiln(code)).toEqual(tableOf(real));
});

test.each([
  `class Stored { @PrimaryGeneratedColumn('uuid') id: string; @CreateDateColumn({ name: 'made_at' }) madeAt: Date; }
  @Entity('kilns') class Kiln extends Stored {
    @Column({ name: 'a_a' }) a: string;
    @Column('boolean', { default: false }) b: boolean;
    @Column({ insert: false, update: false }) c: string;
    @Column({ update: false }) d: string;
    @Column({ generatedType: 'STORED', asExpression: 'a' }) e: string;
    @VirtualColumn({ query: () => 'select 1' }) f: number;
    @Column() @Generated('increment') g: number;
    @VersionColumn() h: number;
    @UpdateDateColumn() i: Date;
    @ManyToOne(() => Kiln) @JoinColumn({ name: 'twin_key' }) twin: Kiln;
    @OneToMany(() => Kiln, (kiln) => kiln.twin) twins: Kiln[];
  }`,
  `const Kiln = new EntitySchema({
    name: 'Kiln',
    columns: {
      id: { type: Number, primary: true, generated: true }, a: { type: String, name: 'a_a' },
      b: { type: Date, createDate: true }, c: { type: String, insert: false, update: false },
    },
    relations: { twin: { type: 'many-to-one', target: 'Kiln' } },
  });`,
])('TypeORM %#', async (code) => {
  const typeorm = require('typeorm') as typeof import('typeorm');
  const entity = run(code, typeorm) as EntitySchema;
  // With a stand-in for the driver it builds its metadata, and connects to nothing.
  const store = new typeorm.DataSource({ type: 'postgres', driver: {}, entities: [entity] });
  await (store as DataSource & { buildMetadatas: () => Promise<void> })['buildMetadatas']();
  const { columns, relations } = store.getMetadata(entity);
  const real = columns
    .filter(({ relationMetadata }) => !relationMetadata)
    .map((column) => ({
      name: column.propertyName,
      origin: column.databaseName,
      isReadOnly: (!column.isInsert && !column.isUpdate) || column.isVirtualProperty || !!column.asExpression,
      isGenerated:
        column.isGenerated ||
        column.isCreateDate ||
        column.isUpdateDate ||
        column.isVersion ||
        column.default !== undefined,
    }));
  const related = relations.map(({ propertyName: name }) => ({ name, isRelation: true }));
  expect(readKiln(code)).toEqual(tableOf([...real, ...related]));
});

const ATTRIBUTES = `{
  id: { type: DataTypes.INTEGER, primaryKey: true, autoIncrement: true }, a: { type: DataTypes.STRING, field: 'a_a' },
  b: { type: DataTypes.BOOLEAN, defaultValue: false }, c: DataTypes.VIRTUAL, d: DataTypes.ENUM('gas'),
  e: { type: new DataTypes.VIRTUAL(DataTypes.STRING) },
}`;

test.each([
  `const Kiln = store.define('Kiln', ${ATTRIBUTES});`,
  `class Kiln extends Base {} Kiln.init(${ATTRIBUTES}, { sequelize: store });`,
  `@Table class Kiln extends Model<Kiln> {
    @PrimaryKey @AutoIncrement @Column id: number;
    @Column({ field: 'a_a' }) a: string;
    @Default(false) @Column b: boolean;
    @Column(DataType.VIRTUAL) get c(): string { return ''; }
    @ForeignKey(() => Kiln) @Column twinId: number;
    @BelongsTo(() => Kiln) twin: Kiln;
    @HasMany(() => Kiln) twins: Kiln[];
  }
  store.addModels([Kiln]);`,
])('Sequelize %#', (code) => {
  const decorators = require('sequelize-typescript') as typeof import('sequelize-typescript');
  const { DataTypes, Model: Base } = require('sequelize') as typeof import('sequelize');
  const store = new decorators.Sequelize({ dialect: 'sqlite', dialectModule: {}, define: { timestamps: false } });
  const model = run(code, { ...decorators, DataTypes, Base, store }) as ModelStatic<Model>;
  const real = Object.entries(model.getAttributes()).map(([name, column]) => ({
    name,
    origin: column.field,
    isReadOnly: column.type instanceof DataTypes.VIRTUAL,
    isGenerated: !!column.autoIncrement || column.defaultValue !== undefined,
  }));
  const related = Object.keys(model.associations).map((name) => ({ name, isRelation: true }));
  expect(readKiln(code)).toEqual(tableOf([...real, ...related]));
});

test('Mongoose, where a reference is stored like any other value', () => {
  const code = `const shared = { a: { type: String, alias: 'longName' } };
  const Kiln = new Schema({
    ...shared, b: { type: Boolean, default: false }, c: { type: Schema.Types.ObjectId, ref: 'Kiln' },
    d: { type: Schema.Types.ObjectId, auto: true }, e: String, type: { type: String },
  }, { _id: false });`;
  const { paths } = run(code, { Schema: (require('mongoose') as typeof import('mongoose')).Schema }) as Schema;
  const real = Object.entries(paths).map(([name, path]) => ({
    name,
    origin: path.options.alias as string | undefined,
    isGenerated: (path as { defaultValue?: unknown }).defaultValue !== undefined,
  }));
  expect(readKiln(code)).toEqual(tableOf(real));
});

test('Kysely, whose types say what an insert and an update take', () => {
  const code = `import type { ColumnType, Generated, GeneratedAlways, Insertable, Updateable } from 'kysely';
  interface Kiln {
    a: string; b: Generated<number>; c: GeneratedAlways<number>; d: ColumnType<Date, never, never>;
    e: ColumnType<Date, string | undefined, never>; f: ColumnType<Date, string, string>;
  }
  declare const row: Kiln, inserted: Insertable<Kiln>, updated: Updateable<Kiln>;`;
  const path = `${import.meta.dirname}/kysely-sample.ts`.replaceAll('\\', '/');
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es5.d.ts'], types: [] };
  const host = ts.createCompilerHost(options);
  const readFile = host.readFile.bind(host);
  host.readFile = (file) => (file === path ? code : readFile(file));
  const program = ts.createProgram([path], options, host);
  const checker = program.getTypeChecker();
  const [row, inserted, updated] =
    program
      .getSourceFile(path)
      ?.statements.find(ts.isVariableStatement)
      ?.declarationList.declarations.map((each) => checker.getTypeAtLocation(each)) ?? [];
  const real = (row?.getProperties() ?? []).map(({ name }) => ({
    name,
    isReadOnly: !inserted?.getProperty(name) && !updated?.getProperty(name),
    isGenerated: ((inserted?.getProperty(name)?.flags ?? 0) & ts.SymbolFlags.Optional) !== 0,
  }));
  expect(readKiln(code)).toEqual(tableOf(real));
});
