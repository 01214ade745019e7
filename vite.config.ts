import { serwist } from '@serwist/vite';
import react from '@vitejs/plugin-react';
import { resolve } from 'node:path';
import { defineConfig, type UserConfig } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { chunkFileName, retriableChunks } from './build/chunks.ts';
import { licences } from './build/licences.ts';
import { polyfills, TARGET } from './build/polyfills.ts';
import { inlineIcon, installLinks } from './build/page-links.ts';
import { contentSecurityPolicy } from './build/policy.ts';

const build = { target: TARGET, modulePreload: { polyfill: false } };

/**
 * The first view is one file. The rest comes in a few, each when it is first needed or soon after the first view.
 * They follow the layers, so that they import one another in no ring, which would run their code out of order.
 */
const GROUPS = [
  { name: 'first-view', tags: ['$initial' as const] },
  ...['es', 'de', 'fr', 'zh'].map((name) => ({ name, test: new RegExp(`src/messages/${name}/`) })),
  { name: 'settling', test: /src\/state\/evaluation\// },
  { name: 'sampling', test: /src\/state\/sampling\// },
  { name: 'painter', test: /src\/state\/screen\// },
  { name: 'sphere', test: /src\/(scene|ui|state\/view)\/sphere|d3-geo/ },
  { name: 'files', test: /src\/(document|paint)\/|papaparse|fflate|saxen/ },
  { name: 'engine', test: /src\/(?!ui|embed|lessons|state\/(?!workers))|d3-/ },
  { name: 'panels', test: /src\/|node_modules/ },
];

const site = (): UserConfig => ({
  base: './',
  plugins: [
    react(),
    installLinks(),
    retriableChunks(),
    licences(false),
    polyfills(false),
    contentSecurityPolicy(false),
    serwist({
      swSrc: 'build/service-worker.ts',
      swDest: 'sw.js',
      globDirectory: 'dist',
      // A build into another folder lists that folder.
      integration: {
        configureOptions: ({ root, build }, options) =>
          void (options.globDirectory = resolve(root, build.outDir)),
      },
      globPatterns: ['**/*'],
      rollupFormat: 'iife',
      injectionPoint: 'self.__SW_MANIFEST',
    }),
  ],
  build: {
    ...build,
    assetsInlineLimit: 0,
    rolldownOptions: {
      output: {
        chunkFileNames: chunkFileName,
        codeSplitting: { groups: GROUPS, includeDependenciesRecursively: false },
      },
      // Or the catalogue's index would draw every section into the first view.
      treeshake: { moduleSideEffects: [{ test: /src\/messages\//, sideEffects: false }] },
      preserveEntrySignatures: 'allow-extension',
    },
  },
});

/** dist/argand.html. It is built after the site, and so is not among the files kept for offline use. */
const oneFile = (): UserConfig => ({
  base: './',
  plugins: [
    react(),
    inlineIcon(),
    licences(true),
    polyfills(true),
    viteSingleFile({ outputFileName: 'argand.html' }),
    contentSecurityPolicy(true),
  ],
  build: { ...build, emptyOutDir: false, copyPublicDir: false },
});

export default defineConfig(({ mode }) => (mode === 'one-file' ? oneFile() : site()));
