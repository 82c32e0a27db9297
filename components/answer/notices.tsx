import { Info } from 'lucide-react';
import { Callout } from '@/components/ui/callout';
import { InlineText } from '@/components/ui/inline-text';

export function Notices({ notices }: { notices: string[] }) {
  if (notices.length === 0) return null;
  return (
    <Callout role="note" aria-label="Notices" tone="neutral" icon={Info}>
      {notices.map((notice, index) => (
        <p key={index}>
          <InlineText>{notice}</InlineText>
        </p>
      ))}
    </Callout>
  );
}
