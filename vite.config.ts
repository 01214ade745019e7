import { resolve } from 'node:path';
import { serwist } from '@serwist/vite';
import react from '@vitejs/plugin-react';
import { defineConfig, type UserConfig } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { inlineIcon, installLinks } from './build/page-links.ts';
import { contentSecurityPolicy } from './build/policy.ts';

const build = { target: 'es2022', modulePreload: { polyfill: false } };

/** The first view carries the name of each file that it may fetch. */
const SHORT_NAMES = { chunkFileNames: 'assets/[hash:7].js', assetFileNames: 'assets/[hash:7][extname]' };

const site = (): UserConfig => ({
  base: './',
  plugins: [
    react(),
    installLinks(),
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
    rolldownOptions: { output: SHORT_NAMES },
    license: { fileName: 'licenses.md' },
  },
});

/** dist/argand.html. It is built after the site, and so is not among the files kept for offline use. */
const oneFile = (): UserConfig => ({
  base: './',
  plugins: [
    react(),
    inlineIcon(),
    viteSingleFile({ outputFileName: 'argand.html' }),
    contentSecurityPolicy(true),
  ],
  build: { ...build, emptyOutDir: false, copyPublicDir: false },
});

export default defineConfig(({ mode }) => (mode === 'one-file' ? oneFile() : site()));
