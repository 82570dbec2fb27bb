import * as Y from 'yjs';

/** The highest format of a graph that clients of this version read. */
export const GRAPH_FORMAT = 1;

/** Whether an update could give the graph a higher format. One such value would lock all clients out. */
export function raisesFormat(update: Uint8Array, doc: Y.Doc): boolean {
  const { structs } = Y.decodeUpdate(update);
  const suspects = structs.filter((struct) => {
    const value: unknown =
      struct instanceof Y.Item && struct.content instanceof Y.ContentAny && struct.content.arr.at(-1);
    return typeof value === 'number' && value > GRAPH_FORMAT;
  });
  if (suspects.length === 0) return false;
  const find = finder(structs, doc);
  const seen = new Set<unknown>();
  return suspects.some((suspect) => {
    // An item that overwrites another names only that one, so its map and key are at the start of the chain.
    let item: Y.AbstractStruct | undefined = suspect;
    while (item instanceof Y.Item && !seen.has(item)) {
      seen.add(item);
      const parent: unknown = item.parent;
      if (parent)
        return item.parentSub === 'format' && (parent === 'meta' || parent === doc.share.get('meta'));
      item = find(item.origin ?? item.rightOrigin);
    }
    // What builds on something unknown could turn out to be anywhere.
    return !(item instanceof Y.Item || item instanceof Y.GC);
  });
}

/** Finds the struct at an id, in the room or in the update. */
function finder(
  structs: readonly Y.AbstractStruct[],
  doc: Y.Doc,
): (id: Y.ID | null) => Y.AbstractStruct | undefined {
  const byClient = new Map<number, Y.Item[]>();
  for (const struct of structs) {
    if (!byClient.get(struct.id.client)?.push(struct as Y.Item))
      byClient.set(struct.id.client, [struct as Y.Item]);
  }
  return (id) => {
    if (!id) return undefined;
    const list =
      (id.clock < Y.getState(doc.store, id.client) ? doc.store.clients : byClient).get(id.client) ?? [];
    try {
      return list[Y.findIndexSS(list, id.clock)];
    } catch {
      return undefined;
    }
  };
}
