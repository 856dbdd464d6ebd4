import { createRequire } from 'node:module';

export function version(): string {
  const manifest = createRequire(import.meta.url)('postcss-canonical-values/package.json') as { version: string };
  return manifest.version;
}

export const help = `Writes every CSS value as a browser would, and reports those that it would drop.

Usage
  canonical-values --lint --recommended
  canonical-values --diff before.css after.css
  canonical-values [flags] [file | folder | glob | -]...
  canonical-values explain border
  canonical-values explain 'flex: 1'
  canonical-values explain '@media (min-width: 40em)'

With no file, it reads standard input. CSS goes to standard output, and reports
to standard error. It also reads Sass, Less, HTML, Vue, Svelte, Astro, styled
templates and, when they are named, SVG and the files of template languages.

Checking
      --lint                Write nothing; fail on a problem. Takes every kind of
                            source in a folder (the working folder), and
                            honours .gitignore
      --check               Write nothing; fail on a value to rewrite too
      --watch               Do a file again when it changes
      --recommended         Turn on every check that needs no set-up
      --fix                 Apply the suggestions that are sure. It changes pages
      --severity <code=level>
                            Make a code off, warn or error; can be repeated
      --max-warnings <n>    Fail on more warnings than this
      --report-unused-disables
                            Report a disable comment that disables nothing

Accepting old problems
      --suppress-all        Add every problem to canonical-values-suppressions.json
      --prune-suppressions  Take those that were mended out of it
      --suppressions <file> Use this file instead
      --no-suppressions     Report the accepted problems too

Comparing
      --diff                List what browsers would apply differently, between two
                            files or folders. Takes --precision, --format and --ignore

Input
      --ignore <glob>       Leave these files out, as does the input !glob
      --syntax <name>       Read as scss, less, vue, tsx..., or with this parser

Output
  -o, --out <path>          Write to a file, or to a folder for several inputs
  -w, --write               Rewrite the files in place
      --map                 Write a source map beside the output
      --inline-map          Put the source map inside the output
      --minify              Write the shortest values, and drop what has no effect
      --inline-images       Replace the URLs of small images with data URLs
      --max-size <bytes>    The largest image to inline (102400)
      --root <folder>       Read no image or map outside it (the working folder)
      --format <name>       Reports as text, json or github
  -q, --quiet               Show only errors, and what was not checked

Options of the plugin (the default comes first)
      --strictness <level>  report, remove, error or off
      --output <spelling>   canonical, shortest or source
      --colors <mode>       cssom, rgb or keep
      --lengths <mode>      cssom, px or keep
      --math <mode>         simplify or keep
      --precision <n>       Round numbers to n decimals
      --targets <query>     Report what these browsers lack: project (its own
                            browserslist), any, or a query, which can be repeated
      --prefixes-later      Pass what a vendor prefix would supply to the targets
      --variables           Check through var(), with the definitions of all inputs
      --variables-imports   Take definitions from what they import too
      --at-rules            Check conditions, keyframes, and rules that browsers ignore
      --objects             Check the style objects of scripts

  These can be repeated:
      --ignore-properties <name,name | /pattern/>
      --ignore-values <value | /pattern/>
      --ignore-unsupported <name,name | enhancements>
      --properties-syntax <property=syntax>
      --types-syntax <type=syntax>
      --descriptors-syntax <at-rule.descriptor=syntax>
      --units <dimension=unit,unit>
      --variables-files <file | glob>
      --variables-ignore=<name,name | /pattern/>

General
      --config <file>       Read options from this file, and not from
                            canonical-values.config.{js,mjs,cjs,json}
      --no-config           Read no config file
  -h, --help                Show this text
  -v, --version             Show the version

Exit codes
  0  Done
  1  --lint, --check, --diff or --strictness error found something
  2  Wrong usage, or a file could not be read, parsed or written`;
