import adapter from '@sveltejs/adapter-node';

/** @type {import('@sveltejs/kit').Config} */
export default {
  compilerOptions: { runes: true },
  kit: {
    adapter: adapter({ out: '../../dist/apps/admin', envPrefix: 'PAWL_KIT_', precompress: false }),
    alias: { $graphql: 'src/generated/graphql.ts' },
    csp: {
      directives: {
        'default-src': ['self'],
        'script-src': ['self'],
        'style-src': ['self', 'unsafe-inline'],
        // A product's images are links to anywhere.
        'img-src': ['self', 'data:', 'blob:', 'https:', 'http:'],
        'object-src': ['none'],
        'base-uri': ['none'],
        'frame-ancestors': ['none'],
      },
    },
  },
};
