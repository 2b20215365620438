import { IntValue, KeyDataAccessor, PagedDataModel } from 'enable-elements/data-view';

async function send(url, init) {
  const response = await fetch(url, init);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}

/** A model of the table that rows-server.mjs serves at `url`. */
export function pagedModel(url, options) {
  return new PagedDataModel({
    columnData: [new KeyDataAccessor({ key: 'id', valueType: new IntValue() }), new KeyDataAccessor({ key: 'name' })],
    fetchRows({ start, count, sortKeys, filter, signal }) {
      const sort = sortKeys.map(({ accessor, direction }) => `${accessor.key} ${direction}`).join();
      return send(`${url}?${new URLSearchParams({ start, count, sort, filter: filter ?? '' })}`, { signal });
    },
    saveValue: ({ record, accessor, value }) =>
      send(url, { method: 'POST', body: JSON.stringify({ id: record.id, [accessor.key]: value }) }),
    ...options,
  });
}
