import { useEffect, useState } from 'react';
import { loadFeedback, sendFeedback } from '@/app/actions/feedback';
import { reach } from '@/components/workspace/reach';
import type { Feedback } from '@/lib/db/feedback';

export type Ballot = Omit<Parameters<typeof sendFeedback>[0], 'answerId'>;

/** `stored` is only ever what the server says that it holds. */
export function useFeedback(answerId: string) {
  const [stored, setStored] = useState<Feedback | null>(null);
  const [loading, setLoading] = useState(true);
  const [sending, setSending] = useState(false);
  const [error, setError] = useState<string | null>(null);

  useEffect(() => {
    void reach(loadFeedback(answerId)).then((result) => {
      if (result.ok) setStored(result.value);
      else setError(`Could not look up your earlier vote. ${result.message}`);
      setLoading(false);
    });
  }, [answerId]);

  async function send(ballot: Ballot): Promise<boolean> {
    setSending(true);
    setError(null);
    const result = await reach(sendFeedback({ answerId, ...ballot }));
    if (result.ok) setStored(result.value);
    else setError(`Not saved. ${result.message}`);
    setSending(false);
    return result.ok;
  }

  return { stored, loading, sending, error, send };
}
