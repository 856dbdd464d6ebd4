/** Starts the installed browsers, each with one empty page. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

/** No host name resolves in either, so that a run uses no network. */
const engines = [
  {
    name: 'Chromium',
    setting: 'CHROMIUM_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome'],
    options: {
      browser: 'chrome',
      args: [
        '--disable-gpu',
        '--disable-quic',
        '--disable-background-networking',
        '--disable-component-update',
        '--host-resolver-rules=MAP * ~NOTFOUND',
        // Chromium's sandbox does not start as root.
        ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      ],
    },
  },
  {
    name: 'Firefox',
    setting: 'FIREFOX_PATH',
    commands: ['firefox', 'firefox-esr'],
    options: {
      browser: 'firefox',
      env: { ...process.env, MOZ_CRASHREPORTER_DISABLE: '1' },
      extraPrefsFirefox: {
        'network.dns.disabled': true,
        'network.captive-portal-service.enabled': false,
        'network.connectivity-service.enabled': false,
      },
    },
  },
];

function findExecutable({ name, setting, commands }) {
  const chosen = process.env[setting];
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = chosen ? [chosen] : commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  const path = candidates.find(existsSync);
  if (path) return path;
  throw new Error(
    chosen
      ? `${setting} is ${chosen}, which does not exist.`
      : `${name} was not found. Put ${commands.join(' or ')} on the PATH, or set ${setting} to its executable.`,
  );
}

async function openPage(browser, name) {
  const page = await browser.newPage();
  // Without a doctype, the page is in quirks mode and takes lengths that have no unit.
  await page.setContent('<!doctype html><body>');
  return { name, version: (await browser.version()).replace(/^.*\//, ''), page };
}

/** Calls `work` with a list of `{ name, version, page }`, and closes the browsers after it. */
export async function withEngines(work) {
  const paths = engines.map(findExecutable);
  const launches = engines.map(({ options }, index) =>
    puppeteer.launch({ ...options, executablePath: paths[index], timeout: 120_000 }),
  );
  try {
    return await work(await Promise.all(launches.map(async (launch, i) => openPage(await launch, engines[i].name))));
  } finally {
    await Promise.allSettled(launches.map(async (launch) => (await launch).close()));
  }
}

const batchSize = 2500;

/** Maps `items` in the page. They travel as one JSON string, which is far faster than the protocols' own encoding. */
export async function mapInPage({ name, page }, mapAll, items) {
  const results = [];
  for (let start = 0; start < items.length; start += batchSize) {
    const batch = JSON.stringify(items.slice(start, start + batchSize));
    const answer = await page.evaluate(`JSON.stringify((${mapAll})(${batch}))`).catch((cause) => {
      throw new Error(`${name} failed in ${mapAll.name}(). If a value crashed it, narrow the run with --only.`, {
        cause,
      });
    });
    results.push(...JSON.parse(answer));
  }
  return results;
}
