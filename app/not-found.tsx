import { DeadEnd } from '@/components/shell/dead-end';

export default function NotFound() {
  return <DeadEnd title="The trail ends here">There is no page at this address.</DeadEnd>;
}
