import { Trash2 } from 'lucide-react';
import { useId, useRef } from 'react';
import { Button } from '@/components/ui/button';
import { plural } from '@/components/ui/plural';

interface Props {
  name: string;
  pages: number;
  disabled: boolean;
  onConfirm: () => void;
}

export function RemoveButton({ name, pages, disabled, onConfirm }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  return (
    <>
      <Button variant="quiet" disabled={disabled} onClick={() => dialog.current?.showModal()}>
        <Trash2 />
        Remove
      </Button>
      <dialog ref={dialog} closedby="any" aria-labelledby={titleId} className="modal">
        <h3 id={titleId} className="font-semibold wrap-anywhere">
          Remove {name}?
        </h3>
        <p className="mt-2 text-muted">
          This takes its {plural(pages, 'page')} out of search and new answers, and Basset forgets
          the attributes that only it lists. Saved answers keep what they quote.
        </p>
        <form method="dialog" className="mt-4 flex justify-end gap-2">
          <Button type="submit">Keep it</Button>
          <Button type="submit" variant="danger" onClick={onConfirm}>
            Remove
          </Button>
        </form>
      </dialog>
    </>
  );
}
