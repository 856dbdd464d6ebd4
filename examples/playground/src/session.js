/** Keeps the text and the options across a reload. Each tab has its own, so two tabs do not overwrite each other. */
const key = 'postcss-canonical-values playground';

/** Gives `{ text, fields }`, or an empty object on a first visit and where the browser forbids storage. */
export function loadSession() {
  try {
    return JSON.parse(sessionStorage.getItem(key)) ?? {};
  } catch {
    return {};
  }
}

/** Tells whether the browser kept it. */
export function saveSession(session) {
  try {
    // If the new text is over the quota, an older one must not come back in its place.
    sessionStorage.removeItem(key);
    sessionStorage.setItem(key, JSON.stringify(session));
    return true;
  } catch {
    return false;
  }
}
