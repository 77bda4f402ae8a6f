import { defineExtension, type FileStorageStrategy } from 'pawl/extension';
import { config, type Config } from './config.js';

const files = () => import('./files.js');

const storage: FileStorageStrategy<Config> = {
  name: 'dropbox',
  takesNewFiles: (settings) => settings.takes_new_files,
  put: async (file, context) => (await files()).upload(file, context),
  get: async (path, context) => (await files()).download(path, context),
  delete: async (path, context) => (await files()).remove(path, context),
};

export default defineExtension({
  manifest: {
    name: 'dropbox',
    version: '1.0.0',
    description: 'Keeps uploads in a Dropbox folder.',
    category: 'storage',
    config_schema: config,
  },
  strategies: { fileStorage: [storage] },
});
