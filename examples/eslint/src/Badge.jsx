export function Badge({ isNew, children }) {
  return (
    <span style={{ display: 'inline-flex', alignItems: 'top', padding: 4, opacity: isNew ? 1 : 0.6 }}>{children}</span>
  );
}
