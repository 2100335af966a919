import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { defineConfig } from 'vitest/config';

/** Every browser that runs the app reads WOFF2, so KaTeX's two older copies of each font stay out of the build. */
const woff2Only: Plugin = {
  name: 'woff2-only',
  enforce: 'pre',
  transform: (code, id) =>
    id.includes('katex') && id.includes('.css')
      ? code.replace(/,\s*url\([^)]*\.(woff|ttf)\) format\("\w+"\)/g, '')
      : null,
};

export default defineConfig({
  // Relative addresses let the build work under any path.
  base: './',
  plugins: [woff2Only, react()],
  environments: {
    client: { build: { outDir: 'dist', chunkSizeWarningLimit: 900, license: { fileName: 'licenses.txt' } } },
    ssr: {
      resolve: { noExternal: process.env.VITEST ? undefined : true },
      build: {
        outDir: 'dist-node',
        target: 'node20',
        copyPublicDir: false,
        rolldownOptions: { input: { 'fisher-gale': 'src/cli/main.ts' } },
      },
    },
  },
  test: { include: ['src/**/*.test.ts'], testTimeout: 120_000 },
});
