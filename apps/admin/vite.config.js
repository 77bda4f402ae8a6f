import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [sveltekit()],
  cacheDir: '.svelte-kit/vite',
  server: { host: '127.0.0.1', port: 5180, fs: { allow: ['../../node_modules'] } },
  // Bundling every icon ahead takes longer than compiling the few that are used.
  optimizeDeps: { exclude: ['@lucide/svelte'], include: ['@floating-ui/dom', 'd3-scale', 'd3-shape'] },
  ssr: { noExternal: ['@lucide/svelte'] },
  build: { reportCompressedSize: false, rolldownOptions: { checks: { pluginTimings: false } } },
});
