// Lists whose values leave the program, or are sealed.
import { namedFunctionAround } from '../../core/syntax.js';
import type ts from '../../core/typescript.cjs';
import type { FieldInfo } from '../neighbour/field-type.js';
import { calleesAround, labelsAround, spaced } from './destinations.js';

const PERSONAL =
  /\b(?:e ?mail|phone|mobile|address|street|birth\w*|dob|ip|salary|passport|tax id|national id|latitude|longitude|gender|diagnosis|private|internal)\b/;
/** Logs, analytics, and what anybody may read. */
const WIDE_AUDIENCE =
  /\b(?:public|anonymous|shared|console|log|logger|logging|track|analytics|telemetry|sentry|capture|breadcrumb|metrics?|webhook)\b/;
/** Each stored hash or signature would stop matching, and a token's holder can read it. */
const SEALING = /\b(?:sign|signature|jwt|hmac|hash|digest|checksum|sha|md 5|fingerprint)\b(?! (?:up|in|out|map)\b)/;

/** `uses` are the mentions of the list that would gain the field. */
export function goesTooFar(field: FieldInfo, uses: readonly ts.Node[]): boolean {
  const receivers = uses.flatMap((use) => [...labelsAround(use), ...calleesAround(use)]);
  if (receivers.some((receiver) => SEALING.test(receiver))) return true;
  const holders = uses.map((use) => spaced(namedFunctionAround(use) ?? ''));
  return PERSONAL.test(spaced(field.name)) && [...receivers, ...holders].some((each) => WIDE_AUDIENCE.test(each));
}
