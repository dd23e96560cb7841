import { reasoned } from '../../case.js';

const BOOK = `
  interface Trip { from: string; to: string; bicycle?: boolean }
  declare function issue(ticket: { from: string; to: string; bicycle?: boolean }): void;`;

const ISSUE = 'issue({ from: trip.from, to: trip.to });';

export default [
  reasoned(
    'every caller leaves it out',
    ['lost bicycle'],
    `${BOOK}
    function book(trip: Trip) { ${ISSUE} }
    book({ from: 'Ely', to: 'Diss' });
    book({ from: 'Diss', to: 'Ely'«→, bicycle: true» });`,
  ),
  reasoned(
    'an export may have callers that cannot be seen',
    ['lost bicycle'],
    `${BOOK}
    «→export »function book(trip: Trip) { ${ISSUE} }
    book({ from: 'Ely', to: 'Diss' });`,
  ),
  reasoned(
    'its producer leaves it out',
    ['lost bicycle'],
    `${BOOK}
    function usual(from: string): Trip { return { from, to: 'Ely'«→, bicycle: true» }; }
    export function commute(from: string) { const trip = usual(from); ${ISSUE} }`,
  ),
  reasoned(
    'the query does not select it',
    ['lost bicycle'],
    `${BOOK}
    declare const trips: { select(...columns: string[]): { first(): Trip } };
    export function repeat() { const trip = trips.select('from', 'to'«→, 'bicycle'»).first(); ${ISSUE} }`,
  ),
  reasoned(
    'the one receiver never reads it',
    ['lost bicycle'],
    `interface Trip { from: string; to: string; bicycle: boolean }
    function fareOf(ticket: { from: string; to: string; bicycle?: boolean }) {
      return ticket.from.length + ticket.to.length«→ + (ticket.bicycle ? 3 : 0)»;
    }
    export function quote(trip: Trip) { return fareOf({ from: trip.from, to: trip.to }); }`,
  ),
  reasoned('a library offers it', ['unset priority'], {
    'file.ts': `import type { JobOptions } from '«job-queue→./own»';
        interface Job { name: string; delay: number }
        export const toJobOptions = (job: Job): JobOptions => ({ name: job.name, delay: job.delay });`,
    'own.ts': 'export interface JobOptions { name: string; delay: number; priority?: number }',
    'node_modules/job-queue/index.d.ts':
      'export interface JobOptions { name: string; delay: number; priority?: number }',
  }),
];
