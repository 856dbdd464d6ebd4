import { resolve } from 'node:path';
import { parseArgs } from 'node:util';

const usage = (measureNames) => `Usage: npm run bench -- [options] [file.css | file.css.gz ...]

  --only a,b   the measures to take: ${measureNames.join(', ')}
  --except a,b the stylesheets that one-process leaves out, by name without .css
  --rounds n   the runs behind each median (default 5)
  --no-peers   leave the peers out of the runs of the plugin, and all but cssnano out of the sizes
  --per-file   also print each stylesheet's figures
  --help`;

const options = {
  only: { type: 'string' },
  except: { type: 'string' },
  rounds: { type: 'string', default: '5' },
  'no-peers': { type: 'boolean', default: false },
  'per-file': { type: 'boolean', default: false },
  help: { type: 'boolean' },
};

export function readFlags(measureNames) {
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (values.help) {
      console.log(usage(measureNames));
      process.exit(0);
    }
    const only = values.only?.split(',') ?? measureNames;
    const unknown = only.find((name) => !measureNames.includes(name));
    if (unknown !== undefined) throw new Error(`There is no measure "${unknown}".`);
    if (!/^[1-9]\d*$/.test(values.rounds)) throw new Error('--rounds takes a whole number above 0.');
    return {
      // npm runs a script in the package's folder, wherever the command was typed.
      files: positionals.map((file) => resolve(process.env.INIT_CWD ?? '', file)),
      only,
      except: values.except?.split(',') ?? [],
      rounds: Number(values.rounds),
      withPeers: !values['no-peers'],
      perFile: values['per-file'],
    };
  } catch (error) {
    console.error(`${error.message}\n\n${usage(measureNames)}`);
    process.exit(2);
  }
}
