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
