export { IDConflictError, ListenerNotConnectedError, ProviderNotRegisteredError, SelectionError } from './errors.js';
export type { ListSelection, SelectionListener, SelectionProvider, SetSelectionOptions } from './provider.js';
export { SelectionService } from './selection-service.js';
