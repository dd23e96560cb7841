import { reasoned, reported, twins } from '../../case.js';

const TYPEORM = `import { Column, CreateDateColumn, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';`;

const RECOMMENDED = { preset: 'recommended' } as const;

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
    'a relation input for a row that exists',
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
    declare function «update→archive»(columns: { crop: string; acres: number; createdAt?: Date }): void;
    export function keep(plot: Plot) { «update→archive»({ crop: plot.crop, acres: plot.acres }); }`,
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
    RECOMMENDED,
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
    interface PlotWhereInput { number?: number; crop?: string; acres?: number; OR?: PlotWhereInput[] }
    export const whereOf = (plot: «Plot→PlotFilter»): PlotWhereInput => ({ number: plot.number, crop: plot.crop, OR: [] });`,
    RECOMMENDED,
  ),
  reported(
    "the project's own types that are named like a library's",
    ['lost dock', 'lost id', 'lost label'],
    `interface Crate { id: string; port: string; tonnes: number; dock: number; label: string }
    interface DeliverWhereInput { port: string; tonnes: number; dock?: number }
    interface CrateCreateInput { id?: string; port: string; tonnes: number }
    interface CargoElementAttributes { port: string; tonnes: number; label?: string }
    declare function send(where: DeliverWhereInput): void; declare function order(crate: CrateCreateInput): void;
    declare function draw(cargo: CargoElementAttributes): void;
    export const one = (crate: Crate) => send({ port: crate.port, tonnes: crate.tonnes });
    export const two = (crate: Crate) => order({ port: crate.port, tonnes: crate.tonnes });
    export const three = (crate: Crate) => draw({ port: crate.port, tonnes: crate.tonnes });`,
    RECOMMENDED,
  ),
  reasoned(
    'a relation input, unless the source has new rows for it',
    ['lost beds'],
    `interface Bed { «id→row»: number; crop: string }
    declare function update(data: { owner: string; acres: number; beds?: { connect?: Bed[]; create?: Bed[] } }): void;
    export function save(plot: { owner: string; acres: number; beds: Bed[] }) { update({ owner: plot.owner, acres: plot.acres }); }`,
  ),
  reasoned(
    'a column that a `where` only tests, against a constant or an old value',
    ['lost acres'],
    `${PLOT}
    declare function update(query: { where: Columns; data: Columns & { owner: string } }): void;
    export function replant(plot: Plot & { owner: string }, acres: number) {
      update({ where: { number: plot.number, acres«→: 0» }, data: { crop: plot.crop, owner: plot.owner } });
    }`,
  ),
  reasoned(
    'an id that is looked up',
    ['lost id'],
    `interface Form { id: number; crop: string; acres: number }
    declare const plots: { «findByPk→count»(id: number): object; sow(row: Partial<Form>): void };
    export function copy(form: Form) { const old = plots.«findByPk→count»(form.id); plots.sow({ crop: form.crop, acres: form.acres }); return old; }`,
  ),
  reasoned(
    'any value that finds the row which is then updated',
    ['lost number'],
    `${PLOT}
    declare const plots: { getByNumber(number: number): { update(columns: Columns): void }; spare: { update(columns: Columns): void } };
    export function replant(plot: Plot) {
      const row = plots.getByNumber(plot.number);
      «row→plots.spare».update({ crop: plot.crop, acres: plot.acres });
    }`,
  ),
  reasoned(
    'a copy of a row has its own time, unless it keeps the id',
    ['lost createdAt'],
    `interface Plot { id: number; crop: string; acres: number; owner: string; createdAt: Date }
    declare function keep(plot: Partial<Plot>): void;
    export function copy(plot: Plot) { keep({ id: «0.5→plot.id», crop: plot.crop, acres: plot.acres, owner: plot.owner }); }`,
  ),
  reasoned(
    'a hook that only tidies a value does not set it',
    ['lost slug'],
    `declare function BeforeInsert(): (...args: unknown[]) => void;
    interface Page { title: string; body: string; slug: string }
    class PageEntity { title?: string; body?: string; slug?: string; @BeforeInsert() name() { this.slug = this.«title→slug»?.trim(); } }
    export function toEntity(page: Page): PageEntity { const entity = new PageEntity(); entity.title = page.title; entity.body = page.body; return entity; }`,
  ),
];
