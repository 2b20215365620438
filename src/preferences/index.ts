export { bindPreference } from './bind-preference.js';
export { PreferencesError, PreferencesParseError, PreferencesStoreError } from './errors.js';
export { LocalStorageStore } from './local-storage-store.js';
export { Preferences } from './preferences.js';
export type { PreferencesListener } from './preferences.js';
export { ScopedPreferences } from './scoped-preferences.js';
export { MemoryStore } from './store.js';
export type { PreferenceChanges, PreferencesStore } from './store.js';
