import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';

/** The page with a content security policy that allows its own inline scripts, by hash, and no other origin. */
function withPolicy(html: string, isOneFile: boolean): string {
  const hashes = [...html.matchAll(/<script\b[^>]*>([^]*?)<\/script>/g)].flatMap(([, code]) =>
    // The browser hashes the script after it has turned every line end into \n.
    code ? `'sha256-${createHash('sha256').update(code.replace(/\r\n?/g, '\n')).digest('base64')}'` : [],
  );
  const self = isOneFile ? [] : ["'self'"];
  const directives = {
    'default-src': ["'none'"],
    'script-src': [...self, ...hashes],
    'style-src': [...self, "'unsafe-inline'"],
    'img-src': [...self, 'data:', 'blob:'],
    'font-src': [...self, 'data:'],
    'worker-src': [...self, 'blob:'],
    'connect-src': [...self, 'data:', 'blob:'],
    // The Share dialog previews the app in a frame.
    'frame-src': ["'self'"],
    'manifest-src': self,
    'base-uri': ["'none'"],
    'form-action': ["'none'"],
  };
  const policy = Object.entries(directives)
    .filter(([, sources]) => sources.length > 0)
    .map(([name, sources]) => `${name} ${sources.join(' ')}`)
    .join('; ');
  const charset = /<meta charset[^>]*>/i;
  if (!charset.test(html)) throw new Error('The page needs a <meta charset>, after which its policy goes.');
  return html.replace(charset, `$&\n    <meta http-equiv="Content-Security-Policy" content="${policy}" />`);
}

/** Runs last, when the scripts are final. The dev server gets no policy: it injects scripts and a socket. */
export function contentSecurityPolicy(isOneFile: boolean): Plugin {
  return {
    name: 'argand:policy',
    apply: 'build',
    enforce: 'post',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        for (const file of Object.values(bundle)) {
          if (file.type === 'asset' && file.fileName.endsWith('.html')) {
            file.source = withPolicy(String(file.source), isOneFile);
          }
        }
      },
    },
  };
}
