/** What Chromium makes of a built page. */
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { delimiter, extname, join } from 'node:path';
import puppeteer from 'puppeteer-core';

const mediaTypes = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript', '.svg': 'image/svg+xml' };

function findChromium() {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  const found = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
  if (!found) throw new Error('Chromium is not on PATH. Install it, or set CHROMIUM_PATH.');
  return found;
}

export const launchChromium = () =>
  puppeteer.launch({
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      // Chromium does not start as root with its sandbox on.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  });

/** Serves a folder on a free port, and adds what it lacks to `missingFiles`. */
export async function serve(folder, missingFiles = []) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    try {
      const body = await readFile(join(folder, pathname));
      response.writeHead(200, { 'content-type': mediaTypes[extname(pathname)] ?? 'text/plain' }).end(body);
    } catch {
      missingFiles.push(pathname);
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return server;
}

/** Runs in the page. */
function readPage() {
  const styles = {};
  for (const [index, element] of [...document.querySelectorAll('html, body, body *')].entries()) {
    for (const pseudo of ['', '::before', '::after', '::placeholder']) {
      const style = getComputedStyle(element, pseudo);
      styles[`${index} ${element.localName}${pseudo}`] = Object.fromEntries(
        [...style].map((name) => [name, style.getPropertyValue(name).replaceAll(location.origin, '')]),
      );
    }
  }
  // An animation exists only if its name found a @keyframes rule.
  return { styles, animations: document.getAnimations().map(({ animationName }) => animationName) };
}

/** Every element's computed style, the animations that run, and the files that the page asked for in vain. */
export async function render(browser, folder) {
  const missingFiles = [];
  const server = await serve(folder, missingFiles);
  const page = await browser.newPage();
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/index.html`, { waitUntil: 'networkidle0' });
    return { ...(await page.evaluate(readPage)), missingFiles };
  } finally {
    await page.close();
    server.close();
    server.closeAllConnections();
  }
}
