import { Check } from 'lucide-react';
import type { Topic } from '@/ingest/types';
import { TOPIC_NAMES } from './topic-names';

interface Props {
  topics: readonly Topic[];
  chosen: readonly Topic[];
  /** Chosen for good. */
  fixed?: readonly Topic[];
  onChange: (chosen: Topic[]) => void;
}

export function TopicChips({ topics, chosen, fixed = [], onChange }: Props) {
  const toggle = (toggled: Topic) =>
    onChange(topics.filter((topic) => chosen.includes(topic) !== (topic === toggled)));
  return (
    <div role="group" aria-label="Topics" className="flex flex-wrap gap-1.5">
      {topics.map((topic) => (
        <label
          key={topic}
          className="relative flex h-7 items-center gap-1 rounded-full border bg-surface px-2.5 text-xs font-medium text-muted outline-offset-2 outline-accent hover:text-ink has-checked:border-accent/40 has-checked:bg-accent-wash has-checked:text-accent has-disabled:border-line has-disabled:bg-sunken has-disabled:text-muted has-focus-visible:outline-2"
        >
          <input
            type="checkbox"
            checked={chosen.includes(topic) || fixed.includes(topic)}
            disabled={fixed.includes(topic)}
            onChange={() => toggle(topic)}
            className="peer absolute inset-0 size-full opacity-0 enabled:cursor-pointer"
          />
          <Check className="-ml-0.5 hidden size-3 peer-checked:block" />
          {TOPIC_NAMES[topic]}
        </label>
      ))}
    </div>
  );
}
