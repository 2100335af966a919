import { defineConfig } from 'vite';

// The app's own configuration would send this build to dist-node, over the command line's.
export default defineConfig({
  logLevel: 'warn',
  build: {
    ssr: 'src/bench/main.ts',
    outDir: 'node_modules/.bench',
    target: 'node20',
    copyPublicDir: false,
    rolldownOptions: { output: { entryFileNames: '[name].mjs', chunkFileNames: '[name].mjs' } },
  },
  ssr: { noExternal: true, external: ['vite', '@playwright/test'] },
});
