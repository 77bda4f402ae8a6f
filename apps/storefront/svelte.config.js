import adapter from '@sveltejs/adapter-node';

/** @type {import('@sveltejs/kit').Config} */
export default {
  compilerOptions: { runes: true },
  kit: {
    adapter: adapter({ out: process.env.PAWL_BUILD_DIR, envPrefix: 'PAWL_SHOP_', precompress: false }),
    alias: { $graphql: 'src/generated/graphql.ts' },
    // lib/server/security.ts adds the vendors that the store has switched on.
    csp: {
      directives: {
        'default-src': ['self'],
        'script-src': ['self'],
        'connect-src': ['self'],
        'frame-src': ['self'],
        'font-src': ['self'],
        'style-src': ['self', 'unsafe-inline'],
        'img-src': ['self', 'data:', 'blob:', 'https:', 'http:'],
        'object-src': ['none'],
        'base-uri': ['none'],
        'frame-ancestors': ['none'],
      },
    },
  },
};
