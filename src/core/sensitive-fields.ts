import { singular, wordsOf } from './name-words.js';

/** A `secret` does harm where it is sent out, and a `permission` where a request can set it. */
export type Sensitivity = 'secret' | 'permission';

interface DescribedField {
  readonly name: string;
  /** Its JSDoc tags, decorators or attributes, without the `@`. */
  readonly tags?: readonly string[] | undefined;
  /** Its type or its schema, as written. */
  readonly type?: string | undefined;
  /** The name of the type that has it, or of the enum of which it `isMember`. */
  readonly owner?: string | undefined;
  readonly isMember?: boolean | undefined;
}

// The patterns for names are tried on the name's words, in the singular, with a space between them.

const SECRET = new RegExp(
  [
    /\w*(?:passw(?:or)?d|secret|credential)|pwd|pass ?(?:phrase|code|key)|(?:smtp|db|user|auth|mail|proxy) pass|^pass$/,
    /(?:access|refresh|auth|api|id|csrf)?token|hash(?:ed)?|salt|encrypted|cipher ?text|[th]?otp|jwt|bearer|cookie$/,
    /authori[sz]ation(?: header)?$|^pin$|pin code|cvv|cvc|ssn|iban|card number|social security|mnemonic|dsn/,
    /(?:api|private|access|signing|encryption|licen[cs]e|session|stream|ssh|master|recovery|client|app|auth|hmac) ?key/,
    /(?:recovery|backup|verification|confirmation|activation|reset|auth|security|access|invite|invitation|mfa|fa) code/,
    /(?:seed|recovery) phrase|security answer|connection (?:string|uri|url)|(?:database|db) ur[il]|(?:mfa|fa) seed/,
  ]
    .map(({ source }) => `\\b(?:${source})\\b`)
    .join('|'),
);
/** A hash of something public, and the tokens that are counted, turn pages or stand for a style. */
const HARMLESS =
  /\b(?:(?:content|commit|git|file|blur|thumb|geo|tx|transaction|block|url|location|build|asset|query) hash|hash (?:tag|map)|(?:max|min|num|total|input|output|prompt|completion|cached|reasoning|page|next|continuation|cancel|cancellation|design|color|theme) token)\b/g;
/** `hasPassword` and `tokenExpiresAt` tell of a secret without holding it. */
const ABOUT_A_SECRET =
  /^(?:is|has|use|show|require|need|num) |\b(?:count|length|size|limit|usage|used|at|on|date|time|expiry|expire|expiration|ttl|type|kind|id|name|label|enabled|required|policy|algorithm|endpoint|store|service|repository|manager|provider|controller|second|minute|hour|day|ms)$/;
const PLAIN_TYPE = /^(?:z\.|t\.)?(?:boolean|bool|date|datetime|timestamp)\b/i;

const PERMISSION =
  /\b(?:(?:super|sys|is)?admin|administrator|super ?user|(?:is|as) (?:staff|owner|root|moderator|manager)|moderator$|role|permission|perm|privileged?|scope$|grant$|acl|entitlement|clearance|access (?:level|right|control|type)|access$|verified|approved|authori[sz]ed|trusted|banned|suspended|impersonat\w+)\b|\b(?:can|may) \w/;
const ABOUT_A_PERMISSION = /\b(?:count|label|description|title|color|icon|url)$|^(?:aria|last) /;

const HIDING_TAG =
  /^(?:Exclude|HideField|ApiHideProperty|JsonIgnore|Authorized|internal|private|hidden|secret|sensitive|encrypted|omit|writeOnly)$/i;
/** What keeps a property out of a response, in JSON Schema. A hidden column has the tag `hidden`. */
const HIDING_OPTION = /\bwriteOnly: ?true\b/;

/** This one is tried on the name itself: one `Credential` is as often a certificate. */
const HOLDS_SECRETS = /(?:credentials|secrets?)$/i;
const HOLDS_PERMISSIONS = /\b(?:role|permission|privilege|scope|acl|grant|entitlement|access level)$/;

function wordsIn(name: string): string {
  return wordsOf(name).map(singular).join(' ');
}

/** Whether a field's name or annotations suggest that adding it to a list is a decision about security. */
export function sensitivityOf(field: DescribedField): Sensitivity | undefined {
  const { tags = [], type = '', isMember = false } = field;
  if (tags.some((tag) => HIDING_TAG.test(tag)) || HIDING_OPTION.test(type)) return 'secret';
  const [words, owner] = [wordsIn(field.name), wordsIn(field.owner ?? '')];
  const isSecret = SECRET.test(words.replace(HARMLESS, '')) || (HOLDS_SECRETS.test(field.owner ?? '') && !isMember);
  if (isSecret && !ABOUT_A_SECRET.test(words) && !PLAIN_TYPE.test(type)) return 'secret';
  const isGranted = HOLDS_PERMISSIONS.test(owner) && (isMember || /^(?:z\.)?bool/i.test(type));
  return isGranted || (PERMISSION.test(words) && !ABOUT_A_PERMISSION.test(words)) ? 'permission' : undefined;
}
