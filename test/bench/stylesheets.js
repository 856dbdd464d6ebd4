import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { installedPath } from './install.js';

export const defaultStylesheets = [
  '98.css/dist/98.css',
  'animate.css/animate.css',
  'bootstrap/dist/css/bootstrap.css',
  'bulma/css/bulma.css',
  'leaflet/dist/leaflet.css',
  '@picocss/pico/css/pico.css',
].map(installedPath);

/** Writes plain copies, so that no timed process has to decompress one. */
export function unpackStylesheets(files, folder) {
  return files.map((file, index) => {
    const content = file.endsWith('.gz') ? gunzipSync(readFileSync(file)) : readFileSync(file);
    const path = join(folder, `${index}.css`);
    writeFileSync(path, content);
    return { name: basename(file, '.gz'), path, bytes: content.length };
  });
}
