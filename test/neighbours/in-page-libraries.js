/** Runs in a browser: gives a style object to a real library, and tells whether the browser kept any of it. */
import createEmotion from '@emotion/css/create-instance';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { h, render } from 'vue';

/** Each gives the `CSSStyleDeclaration` that the object ends in. */
const libraries = {
  React(style, container) {
    flushSync(() => createRoot(container).render(createElement('p', { style })));
    return container.firstChild.style;
  },
  Vue(style, container) {
    render(h('p', { style }), container);
    return container.firstChild.style;
  },
  Emotion(style, container) {
    createEmotion({ key: 'a', container, speedy: true }).css(style);
    return container.firstChild?.sheet.cssRules[0]?.style;
  },
  DOM: (style, container) => Object.assign(container.style, style),
};

export function isKept({ library, style }) {
  const container = document.body.appendChild(document.createElement('div'));
  const count = libraries[library](style, container)?.length;
  container.remove();
  return count > 0;
}
