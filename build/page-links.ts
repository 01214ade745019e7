import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** Makes the site installable. */
export function installLinks(): Plugin {
  const link = (
    rel: string,
    href: string,
  ): { tag: string; attrs: Record<string, string>; injectTo: 'head' } => ({
    tag: 'link',
    attrs: { rel, href },
    injectTo: 'head',
  });
  return {
    name: 'argand:install-links',
    apply: 'build',
    transformIndexHtml: () => [
      link('manifest', './manifest.webmanifest'),
      link('apple-touch-icon', './icon-maskable.png'),
    ],
  };
}

/** The one file has nothing beside it, so it carries its icon. */
export function inlineIcon(): Plugin {
  const icon = (): string => readFileSync(new URL('../public/favicon.svg', import.meta.url), 'base64');
  return {
    name: 'argand:inline-icon',
    transformIndexHtml: {
      order: 'pre',
      handler: (html) => html.replace(/"\.?\/?favicon\.svg"/, () => `"data:image/svg+xml;base64,${icon()}"`),
    },
  };
}
