import { WorkspacePage } from './workspace-page';

export default function HomePage() {
  return <WorkspacePage answer={null} />;
}
