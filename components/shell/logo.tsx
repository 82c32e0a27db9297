export function Logo({ className }: { className: string }) {
  return <span aria-hidden className={`block shrink-0 bg-[url(/icon.svg)] ${className}`} />;
}
