import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['{src,scripts,docs}/**/*.test.{ts,tsx}'], testTimeout: 60_000, isolate: false },
});
