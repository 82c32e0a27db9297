import { DeadEnd } from '@/components/shell/dead-end';

export default function AnswerNotFound() {
  return (
    <DeadEnd title="No answer at this link">
      Saved answers do not expire, so the link was probably cut short when it was pasted, or belongs
      to another Basset.
    </DeadEnd>
  );
}
