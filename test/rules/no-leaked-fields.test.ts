import { code } from '../report/support/drawing.js';
import { testsOf } from './rule-snapshots.js';

const { draws, accepts } = testsOf('no-leaked-fields');

const TYPES = `interface Member { id: string; hash: string } interface MemberDto { id: string; url?: string }`;

draws(
  'a spread is underlined, once for each field',
  code`
    interface Member { id: string; hash: string; 'reset-token': string }
    interface MemberDto { id: string }
    function toDto(member: Member): MemberDto {
      return { ...member };
    }
  `,
);

draws(
  'an arrow function gains a body',
  code`
    ${TYPES}
    const toDto = (member: Member): MemberDto => ({
      ...member,
      url: '/members',
    });
  `,
);

draws(
  'a rest element gains a neighbour',
  code`
    ${TYPES}
    function toDto({ id, ...others }: Member): MemberDto {
      return { ...others, id, url: '/members' };
    }
  `,
);

draws(
  'a spread that runs only sometimes is changed in place',
  code`
    ${TYPES}
    function toDto(member: Member | null): MemberDto | null {
      return member && { ...member, url: '/members' };
    }
  `,
);

draws(
  'a field that only some members of a union have cannot be destructured',
  code`
    type Member = { id: string; kind: 'guest' } | { id: string; kind: 'user'; hash: string };
    interface MemberDto { id: string; kind: string }
    const toDto = (member: Member): MemberDto => ({ ...member });
  `,
);

const OUTSIDE_A_CONVERTER = code`
  interface Member { id: string; hash: string }
  declare function publish(event: { id: string; at: number }): void;
  function announce(member: Member) {
    publish({ ...member, at: 1 });
  }
`;

draws('any spread into a typed target, with scope all', OUTSIDE_A_CONVERTER);
accepts('only converters by default', OUTSIDE_A_CONVERTER, { preset: 'recommended' });
