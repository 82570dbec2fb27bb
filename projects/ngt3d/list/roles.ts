/** Attributes for the element around a row. `null` or `undefined` leaves one out. */
export type NgtRowAttributes = Readonly<Record<string, string | number | boolean | null | undefined>>;

const ROW_ROLES: Readonly<Record<string, string | undefined>> = {
  list: 'listitem',
  listbox: 'option',
  tree: 'treeitem',
  feed: 'article',
  table: 'row',
  grid: 'row',
  treegrid: 'row',
  rowgroup: 'row',
};

/** Whether a list of this role states its total itself, where others leave that to each row. */
export function countsRows(role: string | null): boolean {
  return role === 'table' || role === 'grid' || role === 'treegrid';
}

/** A row's role and position, under the user's own attributes. */
export function rowAttributes(
  listRole: string | null,
  index: number,
  count: number,
  own: NgtRowAttributes | undefined,
): NgtRowAttributes {
  const role = own && 'role' in own ? own['role'] : ROW_ROLES[listRole ?? ''];
  if (!role || role === 'none' || role === 'presentation') return { ...own };
  if (role === 'row') return { role, 'aria-rowindex': index + 1, ...own };
  return { role, 'aria-posinset': index + 1, 'aria-setsize': count, ...own };
}
