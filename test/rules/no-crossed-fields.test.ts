import { code } from '../report/support/drawing.js';
import { testsOf } from './rule-snapshots.js';

const { draws, accepts } = testsOf('no-crossed-fields');

const TYPES = `interface Person { first: string; last: string } interface PersonDto { first: string; last: string }`;

draws(
  'two fields swapped',
  code`
    ${TYPES}
    const toDto = (person: Person): PersonDto => ({ first: person.last, last: person.first });
  `,
);

draws(
  'one field used twice keeps the code around the read',
  code`
    ${TYPES}
    const toDto = (person: Person): PersonDto => ({ first: person.first.trim(), last: person.first.trim() });
  `,
);

draws(
  'a destructured source gains the namesake',
  code`
    ${TYPES}
    const toDto = ({ first }: Person): PersonDto => ({ first, last: first });
  `,
);

draws(
  'arguments of a constructor',
  code`
    interface Point { x: number; y: number }
    class PointModel { constructor(public x: number, public y: number) {} }
    const toModel = (point: Point): PointModel => new PointModel(point.y, point.x);
  `,
);

accepts(
  'a fallback',
  code`
    ${TYPES}
    const toDto = (person: Person): PersonDto => ({ first: person.first || person.last, last: person.last });
  `,
);
