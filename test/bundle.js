import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/** Imports a module of the source that the package does not export. */
export function importSource(path) {
  const entryPoints = [fileURLToPath(new URL(`../${path}`, import.meta.url))];
  const [bundle] = buildSync({ entryPoints, bundle: true, format: 'esm', platform: 'node', write: false }).outputFiles;
  return import(`data:text/javascript,${encodeURIComponent(bundle.text)}`);
}
