import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import type { ColumnSummary } from '../worker/summary';
import { Check, TextField } from './fields';

/** Its content exists only while it is open, which matters with thousands of columns. */
export function Disclosure(props: { title: string; open?: boolean; children: ComponentChildren }) {
  const [open, setOpen] = useState(props.open ?? false);
  return (
    <details open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{props.title}</summary>
      {open && <div class="stack">{props.children}</div>}
    </details>
  );
}

interface Props {
  readonly title: string;
  readonly columns: readonly ColumnSummary[];
  readonly listed: readonly string[];
  onChange(listed: string[]): void;
}

const MAX_CHECKS = 100;

/** A tick for each column, and a search when there are many. */
export function ColumnChecks({ title, columns, listed, onChange }: Props) {
  const [search, setSearch] = useState('');
  const names = new Set(listed);
  const found = columns.filter(({ name }) => name.toLowerCase().includes(search.toLowerCase()));
  const ticked = columns.filter(({ name }) => names.has(name)).length;
  return (
    <Disclosure title={`${title} (${ticked} of ${columns.length})`}>
      {(columns.length > 12 || search !== '') && (
        <TextField label="Find a column" value={search} onChange={setSearch} />
      )}
      <div class="checks">
        {found.slice(0, MAX_CHECKS).map(({ name, type }) => (
          <Check
            key={name}
            label={name}
            hint={type}
            value={names.has(name)}
            onChange={(tick) => onChange(tick ? [...listed, name] : listed.filter((other) => other !== name))}
          />
        ))}
        {found.length > MAX_CHECKS && <small>Search to reach the other {found.length - MAX_CHECKS}.</small>}
      </div>
    </Disclosure>
  );
}
