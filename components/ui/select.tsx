interface Props {
  label: string;
  /** What choosing nothing is called. */
  any: string;
  options: readonly { value: string; label: string }[];
  value: string;
  onChange: (value: string) => void;
}

export function Select({ label, any, options, value, onChange }: Props) {
  // An old link can name an option that is gone, and the filter must still show that it is on.
  const isGone = value !== '' && !options.some((option) => option.value === value);
  return (
    <select
      aria-label={label}
      value={value}
      onChange={(event) => onChange(event.target.value)}
      className={`h-7 max-w-52 truncate rounded-lg border px-1.5 text-xs font-medium ${value ? 'border-accent/40 bg-accent-wash text-accent' : 'bg-surface text-muted'}`}
    >
      <option value="">{any}</option>
      {isGone && <option value={value}>Removed</option>}
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}
