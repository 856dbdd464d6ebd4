/** Starts the browsers that the playground is tested in. Unlike those of `test/browsers`, they load pages over HTTP. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { launchChromium } from './rendering.js';

function findFirefox() {
  if (process.env.FIREFOX_PATH) return process.env.FIREFOX_PATH;
  const found = ['firefox', 'firefox-esr']
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
  if (!found) throw new Error('Firefox is not on PATH. Install it, or set FIREFOX_PATH.');
  return found;
}

const launchFirefox = () =>
  puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    timeout: 120_000,
    env: { ...process.env, MOZ_CRASHREPORTER_DISABLE: '1' },
    // No host name resolves, so that a run uses no network.
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
    },
  });

export const launchers = { Chromium: launchChromium, Firefox: launchFirefox };
