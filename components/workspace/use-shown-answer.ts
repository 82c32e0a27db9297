import { usePathname } from 'next/navigation';
import { useEffect, useState } from 'react';
import { fetchAnswer } from '@/app/actions/answers';
import type { Presented } from '@/app/actions/present';
import { pageTitle } from '@/components/shell/titles';
import type { Answer } from '@/lib/answer/types';
import { answerIdIn, permalink } from './permalink';
import { pushAddress } from './pushed-entries';
import { reach } from './reach';

/** Keeps the answer on screen in step with the address bar, through Back and Forward too. */
export function useShownAnswer(initial: Presented<Answer> | null) {
  const addressId = answerIdIn(usePathname());
  const [known, setKnown] = useState(initial ? [initial] : []);
  const [failure, setFailure] = useState<{ id: string; message: string } | null>(null);
  // `id` runs ahead of the address, which the router updates a moment after `show`.
  const [id, setId] = useState(addressId);
  const [lastAddressId, setLastAddressId] = useState(addressId);
  if (addressId !== lastAddressId) {
    setLastAddressId(addressId);
    setId(addressId);
  }
  const answer = known.find((candidate) => candidate.id === id) ?? null;

  // Going Back within that moment leaves the router's address unchanged, so it is heard directly.
  useEffect(() => {
    function follow() {
      const popped = answerIdIn(location.pathname);
      if (popped || location.pathname === '/') setId(popped);
    }
    window.addEventListener('popstate', follow);
    return () => window.removeEventListener('popstate', follow);
  }, []);

  useEffect(() => {
    if (!id || answer) return;
    void reach(fetchAnswer(id)).then((result) => {
      if (result.ok) setKnown((answers) => [...answers, result.value]);
      else setFailure({ id, message: result.message });
    });
  }, [id, answer]);

  useEffect(() => {
    document.title = pageTitle(answer?.input);
  }, [answer, addressId]);

  function show(fresh: Presented<Answer>) {
    setKnown((answers) => [...answers, fresh]);
    setId(fresh.id);
    pushAddress(permalink(fresh.id));
  }

  return { id, answer, known, show, error: !answer && failure?.id === id ? failure.message : null };
}
