import DataLoader from 'dataloader';

export type Loader<Value, Key = string> = DataLoader<Key, Value>;

/** Loads the documents that one request asks for by id with a single `find`. An unknown id gives null. */
export function loaderById<Stored extends { _id: string }>(
  find: (ids: string[]) => Promise<readonly Stored[]>,
): Loader<Stored | null> {
  return new DataLoader(async (ids) => {
    const found = new Map((await find([...ids])).map((document) => [document._id, document]));
    return ids.map((id) => found.get(id) ?? null);
  });
}

/** Loads the children of many parents with a single `find`, keeping their order. */
export function loaderByParent<Stored>(
  find: (parentIds: string[]) => Promise<readonly Stored[]>,
  parentOf: (child: Stored) => string,
): Loader<Stored[]> {
  return new DataLoader(async (parentIds) => {
    const children = Map.groupBy(await find([...parentIds]), parentOf);
    return parentIds.map((id) => children.get(id) ?? []);
  });
}
