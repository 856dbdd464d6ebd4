/** For patches that no specification backs: the engine, and its own list of properties. */

export const chromium = {
  reason: 'Chromium takes it.',
  link: 'https://chromium.googlesource.com/chromium/src/+/main/third_party/blink/renderer/core/css/css_properties.json5',
};
export const firefox = {
  reason: 'Firefox takes it.',
  link: 'https://searchfox.org/mozilla-central/source/layout/style/test/property_database.js',
};
export const webkit = {
  reason: 'WebKit takes it.',
  link: 'https://github.com/WebKit/WebKit/blob/main/Source/WebCore/css/CSSProperties.json',
};
