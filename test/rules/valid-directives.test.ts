import { code } from '../report/support/drawing.js';
import type { LintOptions } from '../support/lint.js';
import { testsOf } from './rule-snapshots.js';

const { draws, accepts } = testsOf('valid-directives');

const WITH_REASONS: LintOptions = { rules: { 'lost-fields/valid-directives': ['error', { requireReason: true }] } };

/** A converter that leaves `coupon` unused, under a comment. */
function under(comment: string, returned = '{ id: order.id }') {
  return [
    'interface Order { id: string; coupon: string } interface OrderDto { id: string }',
    comment,
    `const toDto = (order: Order): OrderDto => (${returned});`,
    '',
  ].join('\n');
}

draws('a misspelt directive', under('// lost-field-ignor coupon'));
draws('a misspelt field', under('// lost-fields-ignore cupon -- internal'));
draws('a field like none that is reported', under('// lost-fields-ignore warehouse, coupon'));
draws('a name that excuses nothing', under('// lost-fields-ignore coupon, id -- internal'));
draws('no names', under('// lost-fields-ignore -- internal'));
draws('no reason, where one is required', under('// lost-fields-ignore coupon'), WITH_REASONS);

const COMPLETE = '{ id: order.id + order.coupon }';

draws('the last name takes the comment with it', under('// lost-fields-ignore coupon -- internal', COMPLETE));
draws('a doc comment keeps its other lines', under('/**\n * For lists.\n * lost-fields-ignore coupon\n */', COMPLETE));
draws('a comment within a line', under('', '{ /* lost-fields-ignore coupon */ id: order.id + order.coupon }'));
draws('a comment at the end of a line', under('', `{\n  id: order.id + order.coupon, // lost-fields-ignore coupon\n}`));
draws('line ends are kept', under('// lost-fields-ignore coupon', COMPLETE).replaceAll('\n', '\r\n'));
draws('a skip that excuses nothing', under('// lost-fields-skip', COMPLETE));

draws(
  'directives that are attached to nothing',
  code`
    // lost-fields-ignore coupon
    const limit = 10;
    // lost-fields-check
    interface Order { id: string }
  `,
);

accepts('a name that excuses a finding', under('// lost-fields-ignore coupon'));
accepts('a glob that excuses a finding', under('// lost-fields-ignore cou*'));
accepts('a skip that excuses a finding', under('// lost-fields-skip'));
accepts('a reason, where one is required', under('// lost-fields-ignore coupon -- internal'), WITH_REASONS);
accepts('prose about directives', under('// We could write lost-fields-ignore here.'));
accepts('a directive in a string', under("const hint = '// lost-fields-ignore nothing';"));

accepts(
  'a directive that only a stricter config needs',
  code`
    declare function save(contact: { email: string; phone: string }): void;
    function hire(applicant: { email: string; phone: string; score: number }) {
      // lost-fields-ignore score
      save({ email: applicant.email, phone: applicant.phone });
    }
  `,
  { preset: 'recommended' },
);

const COLUMNS = "const COLUMNS = ['room_number', 'arrival_day'];";
const STAY = 'interface Stay { roomNumber: number; arrivalDay: string; passport: string }\n';
const COPY = '{ roomNumber: stay.roomNumber, arrivalDay: stay.arrivalDay }';
const VIEW = "type View = Omit<Stay, 'passport'>;\n";

accepts('a name that a list lacks, wherever it is declared', `// lost-fields-ignore passport\n${COLUMNS}`);
accepts('a skip before a list', `// lost-fields-skip\n${COLUMNS}`);
accepts(
  'a name that a conversion carries, and a list beside it lacks',
  `${STAY}// lost-fields-ignore passport
  function toStayDto(stay: Stay): Partial<Stay> { ${COLUMNS} return { ...${COPY}, passport: stay.passport }; }`,
);
accepts(
  'a name that neither side has, but a declaration of the same fields does',
  `${STAY}${VIEW}// lost-fields-ignore passport\nconst toViewDto = (stay: View): Partial<View> => (${COPY});`,
);
accepts(
  'a name at a list inside a converter',
  `${STAY}function toStayDto(stay: Stay): Partial<Stay> {
    // lost-fields-ignore declaredElsewhere
    ${COLUMNS}
    return { ...${COPY}, passport: stay.passport };
  }`,
);
accepts(
  'a name that one of two comparisons lacks',
  `${STAY}function compare(a: Stay, b: Stay) {
    // lost-fields-ignore passport
    const isSame = a.roomNumber === b.roomNumber && a.arrivalDay === b.arrivalDay;
    return a.roomNumber === b.roomNumber && a.passport === b.passport;
  }`,
);
draws('a name that the list has', `// lost-fields-ignore passport, roomNumber\n${COLUMNS}`);
draws(
  'a misspelt lost-fields-all',
  `${STAY}// lost-fields-al Stay -- exported\nconst ALL = ['roomNumber', 'arrivalDay', 'passport'];`,
);
