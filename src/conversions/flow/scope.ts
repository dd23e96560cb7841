import type { Guard, Value } from './values.js';

/** A variable holds every value assigned to it so far. */
export interface Variable {
  value: Value | undefined;
  readonly guard: Guard | undefined;
  /** The outer variable that this one hides for the rest of a branch, after the branch has assigned it a new object. */
  readonly outside?: Variable;
}

export class Scope {
  private variables: Map<string, Variable> | undefined;

  constructor(
    private readonly outer: Scope | undefined,
    private readonly holdsVars: boolean,
  ) {}

  declare(name: string, variable: Variable): void {
    (this.variables ??= new Map()).set(name, variable);
  }

  find(name: string): Variable | undefined {
    return this.variables?.get(name) ?? this.outer?.find(name);
  }

  declares(name: string): boolean {
    return !!this.variables?.has(name);
  }

  /** The scope that a `var` declared here belongs to. */
  forVars(): Scope {
    return this.holdsVars || !this.outer ? this : this.outer.forVars();
  }
}
