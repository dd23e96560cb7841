import type { Cause } from './cause.js';
import type { Sensitivity } from './sensitive-fields.js';
import type { Span } from './span.js';

/** Replaces a span of a file's text. */
export interface TextEdit extends Span {
  readonly text: string;
}

/** A sentence as ESLint wants it: the id of a template in the rule's `meta.messages`, and the words that fill it. */
export interface Wording {
  readonly messageId: string;
  readonly data: Readonly<Record<string, string>>;
}

export interface Remedy extends Wording {
  readonly edit: TextEdit;
}

/** The field that a finding is about. `from` or `to` is undefined where its value comes from, or goes, nowhere. */
export interface FieldRoute {
  /** Its dotted path, as the message starts with it. */
  readonly field: string;
  readonly verdict: 'lost' | 'unused' | 'unset' | 'crossed' | 'leaks' | 'missing' | 'stale';
  readonly from: string | undefined;
  readonly to: string | undefined;
  /** Given where carrying the field is a decision about security. */
  readonly sensitivity?: Sensitivity | undefined;
}

/**
 * A finding is `excused` by a directive, a setting, a disable comment or a bulk suppression. One that is `hinted` fell
 * short of a report: it has no severity, and never changes the exit code.
 */
export type FindingState = 'reported' | 'excused' | 'hinted';

/** What a finding is known by in its file. It is made of names and ranks, since positions move with every edit. */
export interface Identity {
  /** Its list or conversion. */
  readonly site: string;
  /** That, and its field. */
  readonly id: string;
}

/** Something to say of one file. It is plain data, and holds no node, type or Program. */
export interface Finding extends Wording {
  /** The rule's name, without the namespace. */
  readonly rule: string;
  readonly state: FindingState;
  readonly span: Span;
  readonly suggestions: readonly Remedy[];
  /** Absent for a fault in a directive, as its route is. */
  readonly identity?: Identity;
  readonly route?: FieldRoute;
  /** Other code that the message cites. */
  readonly cited?: Cause;
}

export function identityOf(site: readonly unknown[], field: readonly unknown[]): Identity {
  return { site: JSON.stringify(site), id: JSON.stringify([site, field]) };
}

export function excused(finding: Finding): Finding {
  return { ...finding, state: 'excused', suggestions: [] };
}

/** A template with its `{{names}}` filled in, as ESLint does it. */
export function fill(template: string, data: Wording['data']): string {
  return template.replace(/\{\{(\w+)\}\}/g, (slot, name: string) => data[name] ?? slot);
}
