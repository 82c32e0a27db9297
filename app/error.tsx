'use client';

import { DeadEnd } from '@/components/shell/dead-end';
import { Button } from '@/components/ui/button';

export default function ErrorPage() {
  return (
    <DeadEnd
      title="This page could not be shown"
      action={
        // A full reload also mends a tab whose scripts are older than the server.
        <Button variant="primary" onClick={() => location.reload()}>
          Try again
        </Button>
      }
    >
      Saved answers are not affected. If it keeps happening, the server’s log or the browser’s
      console has the reason.
    </DeadEnd>
  );
}
