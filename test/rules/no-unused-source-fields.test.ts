import { code } from '../report/support/drawing.js';
import { testsOf } from './rule-snapshots.js';

const { draws, accepts } = testsOf('no-unused-source-fields');

draws(
  'a field that only the source has',
  code`
    interface User { id: string; pin: string }
    interface UserDto { id: string }
    const toUserDto = (user: User): UserDto => ({ id: user.id });
  `,
);

draws(
  'a likely rename',
  code`
    interface User { id: string; photoUrl: string }
    interface UserDto { id: string; avatarUrl?: string }
    const toUserDto = (user: User): UserDto => ({ id: user.id });
  `,
);

const OUTSIDE_A_CONVERTER = code`
  interface Applicant { email: string; phone: string; score: number }
  declare function save(contact: { email: string; phone: string }): void;
  function hire(applicant: Applicant) {
    save({ email: applicant.email, phone: applicant.phone });
  }
`;

draws('any conversion, with scope all', OUTSIDE_A_CONVERTER);
accepts('only converters by default', OUTSIDE_A_CONVERTER, { preset: 'recommended' });
