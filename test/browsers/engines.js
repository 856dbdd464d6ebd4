/** Finds and starts the installed browsers. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { Engine } from './engine.js';

/** No host name resolves in either, so that a run uses no network. */
const browsers = [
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

/** Calls `work` with a list of `Engine`s, and closes them after it. */
export async function withEngines(work) {
  const engines = browsers.map(
    (browser) => new Engine(browser.name, { ...browser.options, executablePath: findExecutable(browser) }),
  );
  try {
    await Promise.all(engines.map((engine) => engine.open()));
    return await work(engines);
  } finally {
    await Promise.allSettled(engines.map((engine) => engine.close()));
  }
}
