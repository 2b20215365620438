/** The code that only some views need. With the element's own entry, each part is fetched on first use. */

export class OptionalCode<Module> {
  module: Module | null = null;

  constructor(private readonly fetch: () => Promise<Module>) {}

  async load(): Promise<Module> {
    return (this.module ??= await this.fetch());
  }
}

export const optionalCode = {
  editing: new OptionalCode(() => import('./optional/editing.js')),
  inference: new OptionalCode(() => import('./optional/inference.js')),
  sorting: new OptionalCode(() => import('./optional/sorting.js')),
  dragAndDrop: new OptionalCode(() => import('./optional/drag-and-drop.js')),
  csv: new OptionalCode(() => import('./optional/csv.js')),
};
