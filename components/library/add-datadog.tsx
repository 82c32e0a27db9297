import { Download } from 'lucide-react';
import { useState } from 'react';
import { addDatadog } from '@/app/actions/library';
import { Button } from '@/components/ui/button';
import { TopicChips } from '@/components/ui/topic-chips';
import { TOPICS, type Topic } from '@/ingest/types';
import { RequestError } from './request-error';
import { useRequest, type OnChanged } from './use-request';

const CHOICES = TOPICS.filter((topic) => topic !== 'other');

interface Props {
  defaults: readonly Topic[];
  /** They stay until the source is removed. */
  added: readonly Topic[];
  onChanged: OnChanged;
}

export function AddDatadog({ defaults, added, onChanged }: Props) {
  const [picked, setPicked] = useState<Topic[] | null>(null);
  const { pending, error, send } = useRequest(onChanged);
  const isAdded = added.length > 0;
  const chosen = (picked ?? (isAdded ? [] : defaults)).filter((topic) => !added.includes(topic));
  return (
    <section aria-label="Datadog’s documentation" className="flex flex-col gap-3 card p-4">
      <div>
        <h2 className="font-semibold">Datadog’s documentation</h2>
        <p className="mt-0.5 text-[0.8125rem]/5 text-muted">
          {isAdded
            ? 'To drop a topic, remove the source and add it again.'
            : 'The official pages on the topics that you choose.'}
        </p>
      </div>
      <TopicChips topics={CHOICES} chosen={chosen} fixed={added} onChange={setPicked} />
      <RequestError message={error} />
      <div className="mt-auto">
        <Button
          variant={isAdded ? 'plain' : 'primary'}
          disabled={pending || chosen.length === 0}
          onClick={() => void send(addDatadog({ topics: chosen }))}
        >
          <Download />
          {isAdded ? 'Add more topics' : 'Add Datadog’s documentation'}
        </Button>
      </div>
    </section>
  );
}
