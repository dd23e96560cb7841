import { reasoned } from '../../case.js';

export default [
  reasoned(
    'a flag and a list',
    ['lost pets'],
    `interface Enquiry { email: string; nights: number; pets: «boolean→string[]» }
    declare function hold(stay: { email: string; nights: number; pets?: string[] }): void;
    export function answer(enquiry: Enquiry) { hold({ email: enquiry.email, nights: enquiry.nights }); }`,
  ),
  reasoned(
    'a list and a number',
    ['lost beds'],
    `interface Room { floor: number; view: string; beds: «Date[]→number» }
    interface RoomDto { floor: number; view: string; beds?: number }
    export const toRoomDto = (room: Room): RoomDto => ({ floor: room.floor, view: room.view });`,
  ),
  reasoned(
    'a flag and a text, unless the code prints its other fields',
    ['lost sealed'],
    `interface Crate { port: string; tonnes: number; sealed: boolean }
    declare function stamp(label: { port: string; tonnes: «number→string»; sealed?: string }): void;
    export function load(crate: Crate) { stamp({ port: crate.port, tonnes: «crate.tonnes→String(crate.tonnes)» }); }`,
  ),
  reasoned(
    'a flag and a text, unless it is a converter',
    ['lost sealed'],
    `interface Crate { port: string; tonnes: number; sealed: boolean }
    interface «Label→CrateDto» { port: string; tonnes: number; sealed?: string }
    export const describe = (crate: Crate): «Label→CrateDto» => ({ port: crate.port, tonnes: crate.tonnes });`,
  ),
  reasoned(
    "an element's attribute",
    ['lost title'],
    `«import type { HTMLAttributes } from 'react';→interface Titled { title?: string }»
    interface Recipe { minutes: number; serves: number; title: string }
    interface BadgeProps extends «HTMLAttributes<unknown>→Titled» { minutes: number; serves: number }
    declare function badge(props: BadgeProps): void;
    export function show(recipe: Recipe) { badge({ minutes: recipe.minutes, serves: recipe.serves }); }`,
  ),
  reasoned(
    'a style, by its type',
    ['lost opacity'],
    `import type { CSSProperties } from 'react';
    interface Layer { color: string; zIndex: number; opacity: number }
    declare function paint(look: «CSSProperties→{ color: string; zIndex: number; opacity?: number }»): void;
    export function draw(layer: Layer) { paint({ color: layer.color, zIndex: layer.zIndex }); }`,
  ),
  reasoned(
    'a style, by its key',
    ['lost opacity'],
    `interface Layer { color: string; zIndex: number; opacity: number }
    declare function paint(options: { «style→saved»: { color: string; zIndex: number; opacity?: number } }): void;
    export function draw(layer: Layer) { paint({ «style→saved»: { color: layer.color, zIndex: layer.zIndex } }); }`,
  ),
  reasoned(
    'two sets of words that have none in common',
    ['lost view'],
    `interface Room { floor: number; beds: number; view: 'sea' | 'yard' }
    declare function list(page: { floor: number; beds: number; view?: 'grid' | '«rows→SEA»' }): void;
    export function show(room: Room) { list({ floor: room.floor, beds: room.beds }); }`,
  ),
];
