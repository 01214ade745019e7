// A course site on a second origin. It serves pages that a test writes, and dist/ without CORS headers.
import type { Frame, Page } from '@playwright/test';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { App, test as base } from './app';

export class Host {
  html = '';
  origin = '';

  constructor(readonly page: Page) {}

  /** Shows a page, and gives its frames once the app in each is ready. */
  async show(body: string): Promise<Frame[]> {
    const listener = `heard = []; addEventListener('message', ({ data }) => heard.push(data))`;
    this.html = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script>${listener}</script><body style="margin: 0">${body}`;
    await this.page.goto(`${this.origin}/course`);
    await this.page.waitForFunction(
      () => window.heard.filter(({ type }) => type === 'ready').length === frames.length,
    );
    const elements = await this.page.locator('iframe').elementHandles();
    return Promise.all(elements.map((element) => element.contentFrame()));
  }

  /** Sends a request to the first frame. */
  ask(request: object): ReturnType<App['ask']> {
    return this.page.evaluate(
      (fields) =>
        new Promise((resolve) => {
          const id = Math.random();
          addEventListener('message', ({ data }) => data.id === id && resolve(data));
          frames[0].postMessage({ argand: 1, id, ...fields }, '*');
        }),
      request,
    );
  }

  /** Drags a handle of a frame by so many pixels. */
  async drag(frame: Frame, name: string, right: number, down: number) {
    const app = new App(this.page);
    const handle = frame.locator(`[data-point="${name}"]`);
    await handle.hover();
    const { x, y } = await app.middleOf(handle);
    await this.page.mouse.down();
    await app.moveTo({ x: x + right, y: y + down });
    await this.page.mouse.up();
  }
}

export const test = base.extend<{ host: Host }>({
  host: async ({ app }, provide) => {
    const host = new Host(app.page);
    const files = sirv('dist', { dev: true });
    const server = createServer((request, response) => {
      if (request.url !== '/course') return files(request, response);
      response.setHeader('Content-Type', 'text/html').end(host.html);
    });
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    host.origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    await provide(host);
    server.close();
    server.closeAllConnections();
  },
});
