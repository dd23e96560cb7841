import { code } from '../report/support/drawing.js';
import { testsOf } from './rule-snapshots.js';

const { draws, accepts } = testsOf('no-unset-target-fields');

draws(
  'a field that only the target has',
  code`
    interface User { id: string }
    class UserDto { id?: string; rank?: number }
    function toUserDto(user: User): UserDto {
      const dto = new UserDto();
      dto.id = user.id;
      return dto;
    }
  `,
);

draws(
  'a likely rename of a nested field',
  code`
    interface User { id: string; address: { street: string; city: string } }
    interface UserDto { id: string; addressStreet: string; addressCity?: string }
    const toUserDto = (user: User): UserDto => ({ id: user.id, addressStreet: user.address.street });
  `,
);

const OUTSIDE_A_CONVERTER = code`
  interface Applicant { email: string; phone: string }
  declare function save(contact: { email: string; phone: string; owner?: string }): void;
  function hire(applicant: Applicant) {
    save({ email: applicant.email, phone: applicant.phone });
  }
`;

draws('any conversion, with scope all', OUTSIDE_A_CONVERTER);
accepts('only converters by default', OUTSIDE_A_CONVERTER, { preset: 'recommended' });
