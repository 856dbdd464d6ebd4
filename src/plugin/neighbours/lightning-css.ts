/**
 * Lightning CSS, with which Vite 8 minifies and Astro scopes, reads invalid values as no browser does. It makes `200px`
 * of `width: 200`, and lets `color: pum` override a valid colour. So a removal before it would change the page.
 */
import type { Result } from 'postcss';
import type { ProblemCode } from '../../engine/model/problem.js';
import type { Report } from '../../stylesheet/diagnostic.js';
import { viteUrlRewriter } from './vite.js';
import { isCompiledComponent } from './components.js';
import { kept } from './neighbour.js';
import type { Neighbour } from './neighbour.js';

const fatalCodes = new Set<ProblemCode>(['bad-syntax', 'malformed-substitution', 'math-type']);

/** What can make Lightning CSS fail is still removed, since a build may pass only without it. */
const mayBeFatal = ({ problem, diagnostic }: Report): boolean =>
  fatalCodes.has(problem.code) || diagnostic.property?.toLowerCase() === 'all';

export function lightningCss(result: Result): Neighbour | undefined {
  // Vite tells a PostCSS plugin no version, but its own plugin has worked in OnceExit since version 8.
  if (!viteUrlRewriter(result)?.OnceExit && !isCompiledComponent(result)) return undefined;
  return {
    revise: (reports) =>
      reports.map((report) => (mayBeFatal(report) ? report : kept(report, 'Lightning CSS may use it'))),
  };
}
