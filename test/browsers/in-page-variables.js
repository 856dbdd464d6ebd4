/** This function runs in the browser, so it may use only its argument and the page's globals. */

/**
 * For each sheet, names a state of the page in which the use in its rule `#use` is valid, or gives `null`.
 * A state is a place for each theme, and a choice of the variables that a script sets.
 */
export function findValidStates(sheets) {
  document.body.innerHTML = '<style></style><div hidden><p id="use"></p><p></p></div>';
  const html = document.documentElement;
  const [style, parent, use, unset] = document.body.querySelectorAll('*');

  const combinations = ([first, ...rest]) =>
    first ? combinations(rest).flatMap((others) => first.map((choice) => [choice, ...others])) : [[]];

  /**
   * What is invalid at computed-value time computes as `unset` does. A few valid values do too, and those are told by
   * their text once it is substituted.
   */
  function isValid(property) {
    const [actual, reset] = [getComputedStyle(use), getComputedStyle(unset)];
    return (
      [...unset.style].some((longhand) => actual.getPropertyValue(longhand) !== reset.getPropertyValue(longhand)) ||
      CSS.supports(property, actual.getPropertyValue('--substituted'))
    );
  }

  function findValidState({ property, value, css, scripted, themes }) {
    style.textContent = `${css} #use { --substituted: ${value} }`;
    unset.style.cssText = `${property}: unset`;
    const settings = scripted.slice(0, 4).map(([name, text]) => [`${name}: ${text};`, '']);
    const others = scripted.slice(4).map(([name, text]) => `${name}: ${text};`);
    for (const places of combinations(themes.map(() => [null, html, parent]))) {
      for (const element of [html, parent])
        element.className = themes.filter((_, at) => places[at] === element).join(' ');
      for (const chosen of combinations(settings)) {
        html.style.cssText = [...chosen, ...others].join('');
        if (isValid(property))
          return `<html class="${html.className}" style="${html.style.cssText}"> <div class="${parent.className}">`;
      }
    }
    return null;
  }

  const states = sheets.map(findValidState);
  for (const attribute of ['class', 'style']) html.removeAttribute(attribute);
  style.remove();
  return states;
}
