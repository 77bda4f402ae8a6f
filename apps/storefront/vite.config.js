import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [sveltekit()],
  cacheDir: '.svelte-kit/vite',
  server: { host: '127.0.0.1', port: 3080, fs: { allow: ['../../node_modules'] } },
  build: { reportCompressedSize: false, rolldownOptions: { checks: { pluginTimings: false } } },
});
