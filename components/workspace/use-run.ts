import { useCallback, useRef, useState } from 'react';
import { startRun, stopRun } from '@/app/actions/ask';
import type { Presented } from '@/app/actions/present';
import type { Answer, AnswerRequest, Draft } from '@/lib/answer/types';
import type { Source } from '@/lib/retrieval/types';
import { reach, UNREACHABLE } from './reach';

/** A question that has no saved answer yet. */
export interface Run {
  request: AnswerRequest;
  phase: 'running' | 'stopped' | 'failed';
  sources?: Source[];
  draft?: Presented<Draft>;
  partial?: string;
  error?: string;
}

export function useRun(onAnswer: (answer: Presented<Answer>, request: AnswerRequest) => void) {
  const [run, setRun] = useState<Run | null>(null);
  const current = useRef<ReturnType<typeof startRun> | null>(null);

  const update = (change: Partial<Run>) => setRun((latest) => latest && { ...latest, ...change });

  /** Stops listening at once, and resolves to whether the server has stopped too. */
  const cancel = useCallback(async () => {
    const pending = current.current;
    current.current = null;
    const started = await pending;
    return !started?.ok || (await reach(stopRun(started.value.id))).ok;
  }, []);

  const discard = useCallback(() => {
    void cancel();
    setRun(null);
  }, [cancel]);

  async function start(request: AnswerRequest) {
    void cancel();
    setRun({ request, phase: 'running' });
    const pending = reach(startRun(request));
    current.current = pending;

    function fail(error: string) {
      if (current.current !== pending) return;
      current.current = null;
      update({ phase: 'failed', error });
    }

    const started = await pending;
    if (!started.ok) {
      fail(started.message);
      return;
    }
    try {
      for await (const event of started.value.events) {
        if (current.current !== pending) return;
        if (event.type === 'sources') update({ sources: event.sources });
        else if (event.type === 'draft') update({ draft: event.draft });
        else if (event.type === 'partial') update({ partial: event.query });
        else if (event.type === 'error') fail(event.message);
        else {
          current.current = null;
          setRun(null);
          onAnswer(event.answer, request);
        }
      }
    } catch {
      // A stream that broke is reported below, like one that ended without an answer.
    }
    fail(UNREACHABLE);
  }

  async function stop() {
    if (!current.current) return;
    update({ phase: 'stopped' });
    if (await cancel()) return;
    const error = 'The server could not be told to stop, so the model may still be working.';
    setRun((latest) => (latest?.phase === 'stopped' ? { ...latest, error } : latest));
  }

  return { run, start, stop, discard };
}
