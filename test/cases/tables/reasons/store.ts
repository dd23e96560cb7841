import { reasoned, twins } from '../../case.js';

const TYPEORM = `import { Column, CreateDateColumn, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';`;

const PLOT = `
  interface Plot { number: number; crop: string; acres: number }
  interface Columns { number?: number; crop?: string; acres?: number }`;

export default [
  reasoned(
    'a generated column',
    ['lost id'],
    `${TYPEORM}
    class Hive { «@PrimaryGeneratedColumn()→@Column()» id?: number; @Column() site?: string; @Column() frames?: number }
    declare function save(hive: Hive): void;
    export function register(form: { id: number; site: string; frames: number }) {
      save({ site: form.site, frames: form.frames });
    }`,
  ),
  reasoned(
    'a generated column that the target does not declare',
    ['unused placed'],
    `${TYPEORM}
    class Hive { «@CreateDateColumn()→@Column()» placed!: Date; @Column() site!: string; @Column() frames!: number }
    interface HiveDto { site: string; frames: number }
    export const toHiveDto = (hive: Hive): HiveDto => ({ site: hive.site, frames: hive.frames });`,
  ),
  reasoned(
    'a relation that the target does not declare',
    ['unused keeper'],
    `${TYPEORM}
    class Keeper { name = '' }
    class Hive { «@ManyToOne(() => Keeper)→@Column('json')» keeper!: Keeper; site!: string; frames!: number }
    interface HiveDto { site: string; frames: number }
    export const toHiveDto = (hive: Hive): HiveDto => ({ site: hive.site, frames: hive.frames });`,
  ),
  reasoned(
    'a relation that is unset',
    ['unset keeper'],
    `${TYPEORM}
    class Keeper { name = '' }
    class Hive { «@ManyToOne(() => Keeper)→@Column('json')» keeper?: Keeper; site!: string; frames!: number }
    interface HiveDto { site: string; frames: number }
    export const toHive = (dto: HiveDto): Hive => ({ site: dto.site, frames: dto.frames });`,
  ),
  reasoned(
    'a relation input',
    ['lost soil'],
    `interface Soil { id: number; acidity: number }
    interface SoilInput { «connect?: { id: number }; create?: Soil→id: number; acidity: number» }
    declare function sow(data: { crop: string; acres: number; soil?: SoilInput }): void;
    export function plant(plot: { crop: string; acres: number; soil: Soil }) {
      sow({ crop: plot.crop, acres: plot.acres });
    }`,
  ),
  reasoned(
    'the key in a `where` beside the data',
    ['lost number'],
    `${PLOT}
    declare function update(query: { where: Columns; data: Columns }): void;
    export function replant(plot: Plot, wanted: number) {
      update({ where: { «number→acres»: wanted }, data: { crop: plot.crop, acres: plot.acres } });
    }`,
  ),
  reasoned(
    'the key in a `where` of the chain',
    ['lost number'],
    `${PLOT}
    declare const plots: { set(columns: Columns): { where(column: string, value: number): void } };
    export function replant(plot: Plot, wanted: number) {
      plots.set({ crop: plot.crop, acres: plot.acres }).where('«number→farm»', wanted);
    }`,
  ),
  reasoned(
    'an update keeps the time of creation',
    ['lost createdAt'],
    `interface Plot { crop: string; acres: number; createdAt: Date }
    declare function «update→insert»(columns: { crop: string; acres: number; createdAt?: Date }): void;
    export function keep(plot: Plot) { «update→insert»({ crop: plot.crop, acres: plot.acres }); }`,
  ),
  reasoned(
    'a key is written for its object',
    ['lost farm'],
    `interface Farm { id: number }
    declare function sow(data: { crop: string; acres: number; farm?: Farm; farmId?: number }): void;
    export function plant(plot: { crop: string; acres: number; farm: Farm }, current: number) {
      sow({ crop: plot.crop, acres: plot.acres«, farmId: current» });
    }`,
  ),
  reasoned(
    'an object is read for its key',
    ['unused farmId'],
    `interface Plot { crop: string; acres: number; farmId: number; «farm→county»: string }
    interface PlotDto { crop: string; acres: number; place: string }
    export const toPlotDto = (plot: Plot): PlotDto => ({ crop: plot.crop, acres: plot.acres, place: plot.«farm→county» });`,
  ),
  twins(
    'an audit time, unless the target declares it',
    ['lost updatedAt'],
    `interface Plot { crop: string; acres: number; updatedAt: Date }
    interface PlotDto { crop: string; acres: number«→; updatedAt?: Date» }
    export const toPlotDto = (plot: Plot): PlotDto => ({ crop: plot.crop, acres: plot.acres });`,
    { preset: 'recommended' },
  ),
  reasoned(
    'a hook of the entity sets it',
    ['lost slug'],
    `
declare function BeforeInsert(): (...args: unknown[]) => void;
interface Page { title: string; body: string; slug: string }
class PageEntity { title?: string; body?: string; slug?: string; «@BeforeInsert()» name() { this.slug = this.title; } }
export function toEntity(page: Page): PageEntity { const entity = new PageEntity(); entity.title = page.title; entity.body = page.body; return entity; }`,
  ),
  twins(
    'a function that returns a filter is no converter, unless it is given criteria',
    ['lost acres'],
    `interface «Plot→PlotFilter» { number: number; crop: string; acres: number }
    interface PlotWhereInput { number?: number; crop?: string; acres?: number }
    export const whereOf = (plot: «Plot→PlotFilter»): PlotWhereInput => ({ number: plot.number, crop: plot.crop });`,
    { preset: 'recommended' },
  ),
];
