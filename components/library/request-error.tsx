import { CircleAlert } from 'lucide-react';
import { Callout } from '@/components/ui/callout';
import { InlineText } from '@/components/ui/inline-text';

export function RequestError({ message }: { message: string | null }) {
  if (!message) return null;
  return (
    <Callout role="alert" tone="bad" icon={CircleAlert}>
      <InlineText>{message}</InlineText>
    </Callout>
  );
}
