interface Store<Key, Entry> {
  has(key: Key): boolean;
  get(key: Key): Entry | undefined;
  set(key: Key, entry: Entry): unknown;
}

/** The entry for `key`, computed on first use. */
export function cached<Key, Entry>(store: Store<Key, Entry>, key: Key, compute: () => NoInfer<Entry>): Entry {
  const known = store.get(key);
  if (known !== undefined || store.has(key)) return known as Entry;
  const entry = compute();
  store.set(key, entry);
  return entry;
}

/** Editors keep this process for days; the names seen in one project are far fewer than this. */
const MAX_NAMES = 100_000;

/** Runs `compute` once for each name. */
export function remembered<Entry extends object | string>(compute: (name: string) => Entry): (name: string) => Entry {
  const entries = new Map<string, Entry>();
  return (name) => {
    let entry = entries.get(name);
    if (entry !== undefined) return entry;
    if (entries.size > MAX_NAMES) entries.clear();
    entries.set(name, (entry = compute(name)));
    return entry;
  };
}

/** Runs `compute` on first use only. */
export function once<Result>(compute: () => Result): () => Result {
  let known: { result: Result } | undefined;
  return () => (known ??= { result: compute() }).result;
}
