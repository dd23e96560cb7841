import { looseName } from '../../syntax/names.js';

interface Named {
  readonly name: string;
}

/** Finds items by name: exactly if possible, else loosely. */
export class NameIndex<Item extends Named> {
  private readonly exact = new Map<string, Item>();
  private loose: Map<string, Item> | undefined;

  constructor(readonly items: readonly Item[]) {
    for (const item of items) this.exact.set(item.name, item);
  }

  get(name: string): Item | undefined {
    return this.exact.get(name);
  }

  find(name: string): Item | undefined {
    const exact = this.exact.get(name);
    if (exact) return exact;
    this.loose ??= new Map(this.items.toReversed().map((item) => [looseName(item.name), item]));
    return this.loose.get(looseName(name));
  }

  /**
   * The item that matches `name`, which is one of `own`. An item whose exact name is in `own` matches no other name.
   */
  namesakeOf(name: string, own: NameIndex<Named>): Item | undefined {
    const found = this.find(name);
    return found && (found.name === name || !own.get(found.name)) ? found : undefined;
  }
}
