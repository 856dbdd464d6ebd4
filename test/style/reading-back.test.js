import { CSSStyleDeclaration } from 'postcss-canonical-values/style';
import { breach, law } from '../engine/laws/law.js';
import { drawDeclarations } from '../random/declarations.js';
import { definitions } from '../random/definitions.js';

const weightOf = ({ key }) => Number(definitions.get(key).longhands !== undefined);

law(
  'a shorthand that was set reads back',
  1500,
  (random, count) => drawDeclarations(random, count, { weightOf }),
  (declaration) => {
    const { property, value } = declaration;
    const style = new CSSStyleDeclaration();
    style.setProperty(property, value);
    if (style.length === 0) return undefined;
    return style.getPropertyValue(property) !== '' || breach(declaration, value, style.cssText);
  },
);
