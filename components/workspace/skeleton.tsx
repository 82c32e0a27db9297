export function Skeleton() {
  return (
    <div
      aria-hidden
      className="space-y-4 card p-5 *:rounded-md *:bg-sunken *:motion-safe:animate-pulse"
    >
      <div className="h-3 w-1/3" />
      <div className="h-6 w-3/4" />
      <div className="h-24" />
    </div>
  );
}
