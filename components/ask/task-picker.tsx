import type { AnswerRequest } from '@/lib/answer/types';

type Task = AnswerRequest['task'];

const TASKS: { task: Task; label: string; hint: string }[] = [
  { task: 'auto', label: 'Auto', hint: 'Explain a query, and answer anything else' },
  { task: 'generate', label: 'Ask', hint: 'Treat the text as a question' },
  { task: 'explain', label: 'Explain', hint: 'Treat the text as a query' },
];

export function TaskPicker({ value, onChange }: { value: Task; onChange: (task: Task) => void }) {
  return (
    <div role="radiogroup" aria-label="Mode" className="flex rounded-lg bg-sunken p-0.5">
      {TASKS.map(({ task, label, hint }) => (
        <label
          key={task}
          title={hint}
          className="relative rounded-md px-2.5 py-1.5 text-xs font-medium text-muted outline-accent hover:text-ink has-checked:bg-surface has-checked:text-ink has-checked:shadow-xs has-focus-visible:outline-2"
        >
          <input
            type="radio"
            name="task"
            checked={task === value}
            onChange={() => onChange(task)}
            className="absolute inset-0 size-full cursor-pointer opacity-0"
          />
          {label}
        </label>
      ))}
    </div>
  );
}
