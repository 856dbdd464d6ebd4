/** Finds the places of a script where a value is a style, from its syntax and its imports alone. */
import type { AssignmentExpression, CallExpression, JSXOpeningElement, Node } from '@babel/types';
import { keyOf, withoutCasts } from '../script/names.js';
import type { Names } from '../script/names.js';
import { rangeOfNode } from '../script/parse.js';
import { lastNameOf, memberOf, stringOf } from './expressions.js';
import {
  animates,
  component,
  cssAttributeOf,
  dom,
  libraryExport,
  react,
  rendererOf,
  styleMember,
  themed,
} from './habits.js';
import type { Habits } from './habits.js';

export type Site = { habits: Habits; value: Node } & (
  | { kind: 'style' }
  /** An object whose every value is a style. */
  | { kind: 'named' }
  | { kind: 'keyframes' }
  /** The value of one property. `element` is the text of what it is set on. */
  | { kind: 'property'; key: Node; name: string; needsHyphens: boolean; element: string }
  /** A string of declarations, a string that is a stylesheet, or one that is markup. */
  | { kind: 'declarations' | 'stylesheet' | 'markup' }
);

/** Tells much sooner than a parser that a script has no style object. */
export const mayHoldObjects = (text: string): boolean =>
  /\b(?:style|sx|css)\s*=\s*[{"']|\.style\s*(?:[.[,]|[?!]\.|as\b)|CSS(?:Properties|Object)|Style(?:Value|Rule|Object|Map)|SxProps|\bstyleMap\b|\bstyled\s*[.(<]|\bcss\s*\(|['"](?:@emotion\/|@vanilla-extract\/css|@stylexjs\/|styled-components|@angular\/core|style['"]\s*,)|\b(?:keyframes\s*\(|GlobalStyles)|<style\b/.test(
    text,
  );

/** How many objects stand right in a `style`, `sx` or `css` attribute. It takes no parser, and so finds only these. */
export const countObjects = (text: string): number =>
  text.match(/\b(?:style|sx|css)=\{\{|:style=["'][{[]/g)?.length ?? 0;

/** `modules` are those that the script imports, or takes its JSX from. */
export function sitesIn(nodes: Node[], names: Names, modules: string[], text: string): Site[] {
  const sites: Site[] = [];
  const ofElements = { style: rendererOf(modules), sx: themed, css: cssAttributeOf(modules) };
  const ofReactType = animates(modules) ? component : react;
  for (const node of nodes) {
    if (node.type === 'JSXOpeningElement') sites.push(...inAttributes(node, names, ofElements));
    else if (node.type === 'CallExpression') sites.push(...inLibraryCall(node, names), ...inDomCall(node, names, text));
    else if (node.type === 'AssignmentExpression') sites.push(...inAssignment(node, names, text));
    else if (node.type === 'TaggedTemplateExpression' && keyOf(node.tag, false) === 'html')
      sites.push({ kind: 'markup', habits: dom, value: node.quasi });
    sites.push(...inTyped(node, names, ofReactType));
  }
  return sites;
}

function exportOf(node: Node, names: Names): ReturnType<typeof libraryExport> {
  const imported = names.importOf(node);
  return imported && libraryExport(imported.module, imported.name);
}

function inAttributes(
  { name: tag, attributes }: JSXOpeningElement,
  names: Names,
  ofElements: Record<'style' | 'sx' | 'css', Habits>,
): Site[] {
  // A tag such as `pixiText` is another renderer's.
  const isElement = tag.type === 'JSXIdentifier' && /^[a-z][a-z\d-]*$/.test(tag.name);
  const byName = isElement ? ofElements : { ...ofElements, style: component };
  return attributes.flatMap((attribute): Site | [] => {
    if (attribute.type !== 'JSXAttribute' || !attribute.value) return [];
    const name = keyOf(attribute.name, false);
    const own = name === 'styles' ? exportOf(tag, names) : undefined;
    const habits =
      own?.shape === 'component'
        ? own.habits
        : name === 'style' || name === 'sx' || name === 'css'
          ? byName[name]
          : undefined;
    return habits ? { kind: 'style', habits, value: attribute.value } : [];
  });
}

/** The library of `styled.a`, `styled(A)`, or either with `.attrs()` and `.withConfig()` after it. */
function styledHabitsOf(callee: Node, names: Names): Habits | undefined {
  const node = withoutCasts(callee);
  const inner =
    node.type === 'MemberExpression'
      ? node.object
      : node.type === 'CallExpression'
        ? withoutCasts(node.callee)
        : undefined;
  const found = inner && exportOf(inner, names);
  if (found) return found.shape === 'styled' ? found.habits : undefined;
  const isLink =
    node.type === 'CallExpression' &&
    inner?.type === 'MemberExpression' &&
    /^(?:attrs|withConfig)$/.test(keyOf(inner.property, inner.computed) ?? '');
  return isLink ? styledHabitsOf(inner.object, names) : undefined;
}

function inLibraryCall({ callee, arguments: values }: CallExpression, names: Names): Site[] {
  const [first, ...others] = values;
  const imported = names.importOf(callee);
  if (imported?.module === '@angular/core' && imported.name === 'Component' && first?.type === 'ObjectExpression')
    return first.properties.flatMap((property): Site | [] => {
      const key = property.type === 'ObjectProperty' ? keyOf(property.key, property.computed) : undefined;
      const kind = key === 'styles' ? 'stylesheet' : key === 'template' ? 'markup' : undefined;
      return kind && 'value' in property ? { kind, habits: dom, value: property.value } : [];
    });

  const { habits = styledHabitsOf(callee, names), shape = 'arguments' } = exportOf(callee, names) ?? {};
  if (!habits) return [];
  if (shape === 'arguments' || shape === 'after-selector')
    return (shape === 'arguments' ? values : others).map((value) => ({ kind: 'style', habits, value }));
  // With a function after it, the first argument of `styleVariants()` is data. A string there is a name for debugging.
  return (shape === 'named' || shape === 'keyframes') && first && others.every((other) => stringOf(other) !== undefined)
    ? [{ kind: shape, habits, value: first }]
    : [];
}

/** The names of the plain objects that have a `style`, and that a library reads later by its own habits. */
const plainHolders = /(?:props|attrs|attributes|options|opts|config|settings|data)$/i;

/** The text of `a` in `a.style`, unless the script shows that it is no element. */
function elementOf(node: Node | undefined, names: Names, text: string): string | undefined {
  const member = node && memberOf(node);
  if (member?.name !== 'style') return undefined;
  const holder = withoutCasts(member.object);
  const value = names.valueOf(holder);
  if (plainHolders.test(lastNameOf(holder)) || (value && withoutCasts(value).type === 'ObjectExpression'))
    return undefined;
  const { start, end } = rangeOfNode(holder);
  return text.slice(start, end);
}

function inAssignment({ left, operator, right: value }: AssignmentExpression, names: Names, text: string): Site[] {
  const { object, key, name } = memberOf(left) ?? {};
  const element = elementOf(object, names, text);
  if (element === undefined || !key || name === undefined) return [];
  if (name === 'cssText') return [{ kind: 'declarations', habits: dom, value }];
  return operator === '='
    ? [{ kind: 'property', habits: styleMember, value, key, name, needsHyphens: false, element }]
    : [];
}

function inDomCall({ callee, arguments: [first, value] }: CallExpression, names: Names, text: string): Site[] {
  const { object, name: method } = memberOf(callee) ?? {};
  if (!object || !first || !value) return [];
  const name = keyOf(first, true);
  const element = method === 'setProperty' ? elementOf(object, names, text) : undefined;
  if (element !== undefined && name !== undefined)
    return [{ kind: 'property', habits: dom, value, key: first, name, needsHyphens: true, element }];
  if (method === 'setAttribute' && name === 'style') return [{ kind: 'declarations', habits: dom, value }];
  const isAssign = method === 'assign' && keyOf(object, false) === 'Object' && elementOf(first, names, text);
  return isAssign ? [{ kind: 'style', habits: styleMember, value }] : [];
}

/** A value with a type beside it: a declaration, a default, a cast, a function with a return type, or `useMemo<Type>(value)`. */
function typedValueOf(node: Node): [type: Node | null | undefined, value: Node | null | undefined] | undefined {
  if (node.type === 'VariableDeclarator')
    return ['typeAnnotation' in node.id ? node.id.typeAnnotation : undefined, node.init];
  if (node.type === 'AssignmentPattern')
    return ['typeAnnotation' in node.left ? node.left.typeAnnotation : undefined, node.right];
  if (node.type === 'ClassProperty') return [node.typeAnnotation, node.value];
  if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression')
    return [node.typeAnnotation, node.expression];
  if (node.type === 'CallExpression' && /^(?:useMemo|useState|computed|ref)$/.test(lastNameOf(node.callee)))
    return [node.typeParameters?.params[0], node.arguments[0]];
  return 'returnType' in node && 'body' in node ? [node.returnType, node] : undefined;
}

function inTyped(node: Node, names: Names, ofReactType: Habits): Site[] {
  const [annotation, value] = typedValueOf(node) ?? [];

  function siteOf(type: Node | null | undefined, kind: 'style' | 'named'): Site[] {
    if (!type || !value) return [];
    if (type.type === 'TSTypeAnnotation') return siteOf(type.typeAnnotation, kind);
    if (type.type === 'TSArrayType') return siteOf(type.elementType, kind);
    if (type.type === 'TSUnionType') {
      // Beside another type of objects, the value may be of that one.
      const [only, ...others] = type.types.filter((each) => !/Keyword$|^TSLiteralType$/.test(each.type));
      return others.length === 0 ? siteOf(only, kind) : [];
    }
    if (
      type.type === 'TSTypeLiteral' &&
      kind === 'style' &&
      type.members.length === 1 &&
      type.members[0]?.type === 'TSIndexSignature'
    )
      return siteOf(type.members[0].typeAnnotation, 'named');
    if (type.type !== 'TSTypeReference') return [];
    const { typeName } = type;
    const name = keyOf(typeName.type === 'TSQualifiedName' ? typeName.right : typeName, false);
    const [first, second] = type.typeParameters?.params ?? [];
    if (name === 'Partial' || name === 'Readonly') return siteOf(first, kind);
    if (name === 'Record') return kind === 'style' ? siteOf(second, 'named') : [];
    // React's types are global in some projects.
    const isGlobal =
      name === 'CSSProperties' && typeName.type === 'TSQualifiedName' && keyOf(typeName.left, false) === 'React';
    const found = isGlobal ? { habits: react, shape: 'type' } : exportOf(typeName, names);
    return found?.shape === 'type'
      ? [{ kind, habits: found.habits === react ? ofReactType : found.habits, value }]
      : [];
  }

  return siteOf(annotation, 'style');
}
