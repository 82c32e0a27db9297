import Link from 'next/link';
import { Logo } from './logo';
import { Navigation } from './navigation';
import { ShortcutsDialog } from './shortcuts-dialog';
import { ThemeToggle } from './theme-toggle';

export function Header() {
  return (
    <header className="border-b bg-surface">
      <div className="mx-auto flex h-12 max-w-7xl items-center px-3 sm:px-6">
        <Link
          href="/"
          prefetch={false}
          className="mr-2 flex items-center gap-2 rounded text-[0.9375rem] font-semibold tracking-tight sm:mr-6"
        >
          <Logo className="size-7" />
          <span className="max-sm:sr-only">Basset</span>
        </Link>
        <Navigation />
        <ShortcutsDialog />
        <ThemeToggle />
      </div>
    </header>
  );
}
