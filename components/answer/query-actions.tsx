import { ArrowUpRight, Copy, Link } from 'lucide-react';
import { useRef } from 'react';
import { Button, buttonClass } from '@/components/ui/button';
import { CopyButton } from '@/components/ui/copy-button';
import { useShortcut } from '@/components/ui/use-shortcut';
import { permalink } from '@/components/workspace/permalink';

interface Props {
  text: string;
  savedId: string | null;
  link: string | null;
}

export function QueryActions({ text, savedId, link }: Props) {
  const datadog = useRef<HTMLAnchorElement>(null);
  useShortcut('o', () => datadog.current?.click());
  return (
    <div className="flex flex-wrap gap-1.5 max-sm:w-full max-sm:*:grow">
      <CopyButton label="Copy query" icon={Copy} shortcut="c" getText={() => text} />
      {savedId && (
        <CopyButton
          label="Copy link"
          icon={Link}
          shortcut="l"
          getText={() => location.origin + permalink(savedId)}
        />
      )}
      {link ? (
        <a
          ref={datadog}
          href={link}
          target="_blank"
          rel="noreferrer"
          aria-keyshortcuts="o"
          title="Open in Datadog (O)"
          className={buttonClass('primary')}
        >
          Open in Datadog
          <ArrowUpRight />
        </a>
      ) : (
        <Button disabled title="Datadog would reject this query">
          Open in Datadog
          <ArrowUpRight />
        </Button>
      )}
    </div>
  );
}
