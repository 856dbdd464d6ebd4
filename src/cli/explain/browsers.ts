import type { Settings } from '../../engine/canonical/settings.js';
import { firstReleases } from '../../engine/first-releases.js';
import type { Subject } from '../../engine/survey.js';

const mainBrowsers = ['chrome', 'edge', 'firefox', 'safari', 'ios_saf'];

/** The first release of each main browser that takes a declaration: `chrome 108, firefox 101; not in safari`. */
export function describeBrowsers(subject: Subject, settings: Settings): string | undefined {
  const releases = firstReleases(subject, settings);
  if (!releases) return undefined;
  const taking = mainBrowsers.flatMap((name) => {
    const [since, until] = releases.get(name) ?? [];
    if (since === undefined) return [];
    return `${since ? `${name} ${since}` : `every ${name}`}${until === Infinity ? '' : ` (gone since ${until})`}`;
  });
  const lacking = mainBrowsers.filter((name) => !releases.get(name));
  return [taking.join(', '), lacking.length > 0 ? `not in ${lacking.join(', ')}` : ''].filter(Boolean).join('; ');
}
