import { quiet, reasoned, reported, twins } from '../../case.js';
import { FLIGHT } from '../../types.js';

const LOSSY = `${FLIGHT} export const toDto = (flight: Flight): FlightDto => ({ code: flight.code, seats: flight.seats });`;

const TEST_FILES = ['board.test.ts', 'board.spec.ts', '__tests__/board.ts', '__mocks__/board.ts'];

export default [
  ...TEST_FILES.flatMap((file) => [
    quiet(file, { [file]: LOSSY }, { preset: 'recommended' }),
    reported(`${file} (pedantic)`, ['lost gate'], { [file]: LOSSY }),
  ]),
  reported(
    'a file that only has the word in its name',
    ['lost gate'],
    { 'latest.ts': LOSSY },
    { preset: 'recommended' },
  ),
  reasoned(
    'a fake class',
    ['lost gate'],
    `${FLIGHT} export class «Fake→Live»Board {
      toDto(flight: Flight): FlightDto { return { code: flight.code, seats: flight.seats }; }
    }`,
  ),
  twins(
    'a class that has the word from its model',
    ['lost gate'],
    `interface «Exam→MockExam» { code: string; seats: number; gate: string }
    interface ExamDto { code: string; seats: number; gate?: string }
    export class MockExamMapper {
      toDto(exam: «Exam→MockExam»): ExamDto { return { code: exam.code, seats: exam.seats }; }
    }`,
    { preset: 'recommended' },
  ),
  twins(
    'a stub that reads nothing',
    ['lost gate', 'lost seats'],
    `${FLIGHT} export function toDto(flight: Flight) { return {«→ code: flight.code »} as FlightDto; }`,
    { preset: 'recommended' },
  ),
  reasoned(
    'a stub whose cast is in parentheses',
    ['lost name'],
    `
interface Ferry { name: string } interface FerryDto { name?: string }
export const toDto = (ferry: Ferry): FerryDto => ({}« as FerryDto»);`,
  ),
];
