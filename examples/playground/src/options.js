import canonicalValues from 'postcss-canonical-values';

/** The plugin under the form's options. With a bad query, it comes without `targets` and with the `error`. */
export function pluginFrom(form) {
  const { precision, targets, variables, ...choices } = Object.fromEntries(new FormData(form));
  const options = {
    ...choices,
    precision: precision === '' ? undefined : Number(precision),
    variables: variables !== undefined,
  };
  try {
    return { plugin: canonicalValues({ ...options, targets: targets.trim() || undefined }) };
  } catch (error) {
    return { plugin: canonicalValues(options), error: error.message };
  }
}
