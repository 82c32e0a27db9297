import { Button } from '@/components/ui/button';

interface Props {
  hasPermalink: boolean;
  onSave: (() => void) | undefined;
  onRevert: (() => void) | undefined;
}

export function UnsavedBar({ hasPermalink, onSave, onRevert }: Props) {
  return (
    <div className="flex flex-wrap items-center justify-between gap-2 rounded-b-[inherit] border-t bg-accent-wash py-2 pr-2 pl-3">
      <p className="text-[0.8125rem]">
        {hasPermalink
          ? 'The permalink and follow-ups keep the saved query, not your edit.'
          : 'A draft has no permalink until you save it.'}
      </p>
      <div className="flex gap-1.5">
        {onRevert && <Button onClick={onRevert}>Revert</Button>}
        <Button disabled={!onSave} onClick={onSave}>
          Save as a new answer
        </Button>
      </div>
    </div>
  );
}
