import { quiet, twins } from '../../case.js';

const BRUSH = 'interface Brush { size: number; colour: string; opacity?: number; texture?: string }';
const PROFILE = `
  interface Profile { id: number; name: string; bio: string; website: string; followers: number }
  interface ProfileUpdate { name?: string; bio?: string; website?: string }`;

const inPlace = (name: string, code: string) => twins(name, ['lost website'], PROFILE + code);

export default [
  twins(
    'a copy of an interface',
    ['lost texture'],
    `${BRUSH} export const copy = (brush: Brush): Brush => ({ size: brush.size, colour: brush.colour, opacity: brush.opacity, «texture: brush.texture» });`,
  ),
  twins(
    'clone counts private members',
    ['lost dirty', 'lost #seed'],
    `export class Canvas { width = 0; height = 0; depth = 8; private dirty = false; #seed = 0;
      clone() { const copy = new Canvas(); copy.width = this.width; copy.height = this.height; copy.depth = this.depth;
        «copy.dirty = this.dirty; copy.#seed = this.#seed;» return copy; } }`,
  ),
  twins(
    'clone through the constructor',
    ['lost locked'],
    `export class Layer { locked: boolean;
      constructor(public name: string, public index: number) { this.locked = false; }
      clone(name?: string): Layer { const copy = new Layer(name ?? this.name, this.index); «copy.locked = this.locked;» return copy; } }`,
  ),
  twins(
    'a copy constructor',
    ['lost z'],
    `export class Vector { x = 0; y = 0; z = 0; constructor(other?: Vector) { if (other) { this.x = other.x; this.y = other.y; «this.z = other.z;» } } }`,
  ),
  twins(
    'copy from another instance',
    ['lost z'],
    `export class Vector { x = 0; y = 0; z = 0;
      copy(other: Vector) { this.x = other.x; this.y = other.y; «this.z = other.z;» return this; }
      clone() { return new Vector().copy(this); } }`,
  ),
  twins(
    'copy in a subclass',
    ['lost angle'],
    `class Light { colour = ''; power = 0; copy(from: this) { this.colour = from.colour; this.power = from.power; return this; } }
    export class Spot extends Light { reach = 0; blur = 0; angle = 0;
      override copy(from: this) { super.copy(from); this.reach = from.reach; this.blur = from.blur; «this.angle = from.angle;» return this; } }`,
  ),
  twins(
    'copy into an out parameter after narrowing',
    ['lost shift'],
    `class Input { at = 0 } class KeyInput extends Input { key = ''; alt = false; shift = false }
    function copyKeys(from: Input, to: Input) {
      if (from instanceof KeyInput && to instanceof KeyInput) { to.key = from.key; to.alt = from.alt; «to.shift = from.shift;» }
    }
    export function replay(from: KeyInput) { const to = new KeyInput(); to.at = from.at; copyKeys(from, to); return to; }`,
  ),
  twins(
    'an immutable with-method',
    ['lost offset'],
    `export class Query { constructor(readonly table: string, readonly order: string, readonly limit = 10, readonly offset = 0) {}
      withLimit(limit: number) { return new Query(this.table, this.order, limit, «this.offset»); } }`,
  ),
  twins(
    'a merge with defaults',
    ['lost texture'],
    `${BRUSH} export const withDefaults = (given: Partial<Brush>): Brush =>
      ({ size: given.size ?? 1, colour: given.colour ?? 'black', opacity: given.opacity ?? 1, «texture: given.texture» });`,
  ),
  quiet(
    'a spread with a change',
    `${BRUSH} export const bigger = (brush: Brush): Brush => ({ ...brush, size: brush.size + 1, opacity: 0 });`,
  ),
  quiet(
    'a change in place',
    `${BRUSH} export function grow(brush: Brush): Brush { brush.size = brush.size * 2; brush.colour = brush.colour.trim(); return brush; }`,
  ),
  quiet(
    'a patch of changed values',
    `${BRUSH} export const faded = (brush: Brush): Partial<Brush> => ({ size: brush.size - 1, opacity: (brush.opacity ?? 1) / 2 });`,
  ),
  quiet(
    'a patch passed to a state setter',
    `${BRUSH} declare function set(change: (state: Brush) => Partial<Brush>): void;
    export const grow = () => set((state) => ({ size: state.size + 1, colour: state.colour.toUpperCase() }));`,
  ),
  quiet(
    'a difference of two values',
    `${BRUSH} export function diff(before: Brush, after: Brush): Partial<Brush> {
      const changes: Partial<Brush> = {};
      if (before.size !== after.size) changes.size = after.size;
      if (before.colour !== after.colour) changes.colour = after.colour;
      if (before.opacity !== after.opacity) changes.opacity = after.opacity;
      if (before.texture !== after.texture) changes.texture = after.texture;
      return changes;
    }`,
  ),
  quiet(
    'arithmetic on two instances',
    `export class Body { x = 0; y = 0; mass = 1; name = ''; push(other: Body) { this.x += other.x; this.y += other.y; } }`,
  ),
  quiet(
    'a clone by prototype',
    `export class Layer { name = ''; tags: string[] = []; points: number[] = []; locked = false;
      clone(): this { const copy = Object.assign(Object.create(Object.getPrototypeOf(this)), this); copy.tags = [...this.tags]; copy.points = [...this.points]; return copy; } }`,
  ),
  inPlace(
    'an update in place',
    `export function apply(profile: Profile, update: Required<ProfileUpdate>) { profile.name = update.name; profile.bio = update.bio; «profile.website = update.website;» }`,
  ),
  inPlace(
    'guarded updates of a loaded object',
    `declare const store: { find(id: number): Promise<Profile>; save(profile: Profile): Promise<void> };
    export async function update(id: number, update: ProfileUpdate) {
      const profile = await store.find(id);
      if (update.name !== undefined) profile.name = update.name;
      if (update.bio !== undefined) profile.bio = update.bio;
      «if (update.website !== undefined) profile.website = update.website;»
      await store.save(profile);
    }`,
  ),
  inPlace(
    'updates that fall back on the old value',
    `export function apply(profile: Profile, update: ProfileUpdate): Profile {
      profile.name = update.name ?? profile.name; profile.bio = update.bio ?? profile.bio; «profile.website = update.website ?? profile.website;»
      return profile;
    }`,
  ),
  inPlace(
    'an update of a member',
    `export class Page { constructor(private profile: Profile) {}
      onSaved(update: Required<ProfileUpdate>) { this.profile.name = update.name; this.profile.bio = update.bio; «this.profile.website = update.website;» } }`,
  ),
  inPlace(
    'an update by Object.assign',
    `export function apply(profile: Profile, update: ProfileUpdate) { Object.assign(profile, { name: update.name, bio: update.bio, «website: update.website» }); }`,
  ),
  inPlace(
    'an immutable update',
    `export const apply = (profile: Profile, update: ProfileUpdate): Profile =>
      ({ ...profile, name: update.name ?? profile.name, bio: update.bio ?? profile.bio, «website: update.website ?? profile.website» });`,
  ),
  quiet(
    'the key that found the object is not lost',
    `interface Profile { id: number; name: string; bio: string } interface ProfileUpdate { id: number; name: string; bio: string }
    export function apply(all: Map<number, Profile>, update: ProfileUpdate) {
      const profile = all.get(update.id);
      if (!profile) return;
      profile.name = update.name; profile.bio = update.bio;
    }`,
  ),
  quiet(
    'a read-only field of an existing object cannot be updated',
    `interface Profile { readonly id: number; name: string; bio: string } interface ProfileDto { id: number; name: string; bio: string }
    export function apply(profile: Profile, dto: ProfileDto) { profile.name = dto.name; profile.bio = dto.bio; }`,
    { preset: 'errors' },
  ),
];
