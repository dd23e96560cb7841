import { describe, expect, it } from 'vitest';
import { sensitivityOf } from '../../src/core/sensitive-fields.js';

const namesIn = (text: string): string[] => text.trim().split(/\s+/);

describe('a sensitive field', () => {
  it.each(
    namesIn(`password passwordHash hashed_password PASSWORD_SALT passwordHashes smtpPass clientSecret apiKey APIKey
      api_keys apikey privateKeyPem refreshToken accesstoken tokens otp totpSecret recoveryCodes twoFactorSecret 2faCode
      resetPasswordToken credentials connectionString ssn cardNumber pin encryptedNotes sessionCookie`),
  )('%s is a secret', (name) => {
    expect(sensitivityOf({ name })).toBe('secret');
  });

  it.each(
    namesIn(`isAdmin is_superuser admin role roles roleId permissions scopes canPublish userCanEdit verified
      emailVerifiedAt isApproved bannedUntil accessLevel isStaff hasBillingAccess`),
  )('%s is a permission', (name) => {
    expect(sensitivityOf({ name })).toBe('permission');
  });

  it.each(
    namesIn(`tokenCount maxTokens inputTokens nextPageToken tokenizer tokenExpiresAt hashtag hashTags contentHash
      hasPassword passwordChangedAt secretary secretName basalt passenger boardingPass publicKey sortKey countryCode
      canonicalUrl canvas cancelled pinned roleCount ariaRole telescope accessibility lastAccess sessionId title
      apiTokenStore tokenLifetimeDays`),
  )('%s is neither', (name) => {
    expect(sensitivityOf({ name })).toBeUndefined();
  });

  it('is told by what its declaration says', () => {
    expect(sensitivityOf({ name: 'notes', tags: ['Column', 'Exclude'] })).toBe('secret');
    expect(sensitivityOf({ name: 'notes', tags: ['internal'] })).toBe('secret');
    expect(sensitivityOf({ name: 'notes', type: "{ type: 'string', writeOnly: true }" })).toBe('secret');
    expect(sensitivityOf({ name: 'notes', tags: ['Column'] })).toBeUndefined();
    expect(sensitivityOf({ name: 'stripe', type: 'string', owner: 'AppSecrets' })).toBe('secret');
    expect(sensitivityOf({ name: 'deleteUsers', type: 'boolean', owner: 'Permissions' })).toBe('permission');
    expect(sensitivityOf({ name: 'Guest', owner: 'UserRole', isMember: true })).toBe('permission');
    expect(sensitivityOf({ name: 'slogan', type: 'string', owner: 'Role' })).toBeUndefined();
    expect(sensitivityOf({ name: 'rememberPassword', type: 'boolean' })).toBeUndefined();
  });
});
