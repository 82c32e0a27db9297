'use client';

import { SunMoon } from 'lucide-react';
import { Button } from '@/components/ui/button';
import { THEME_KEY } from './theme';

function toggleTheme() {
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const current = dataset.theme === 'light' || dataset.theme === 'dark' ? dataset.theme : system;
  const next = current === 'dark' ? 'light' : 'dark';
  // Coming back to the system's theme follows the system again.
  dataset.theme = next === system ? 'system' : next;
  try {
    localStorage.setItem(THEME_KEY, dataset.theme);
  } catch {
    // With storage blocked, the choice lasts until the next page load.
  }
}

export function ThemeToggle() {
  const label = 'Switch between light and dark';
  return (
    <Button variant="quiet" aria-label={label} title={label} onClick={toggleTheme}>
      <SunMoon className="size-4!" />
    </Button>
  );
}
