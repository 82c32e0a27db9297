import { ArrowRight } from 'lucide-react';
import type { AnswerRequest } from '@/lib/answer/types';

const GROUPS = [
  {
    title: 'Ask a question',
    task: 'generate',
    font: '',
    examples: [
      'failed logins from external IPs',
      'errors from the payment service in the last hour',
      'requests slower than 2 seconds, by service',
      'who deleted an S3 bucket yesterday',
    ],
  },
  {
    title: 'Explain a query you inherited',
    task: 'explain',
    font: 'font-mono text-xs/5',
    examples: [
      '@service:checkout @duration:>2',
      'status:error or @http.status_code:5xx',
      'source:cloudtrail @userIdentity.type:Root',
      'env:prod -@network.client.ip:172.16.*',
    ],
  },
] as const;

export function Examples({ onAsk }: { onAsk: (request: AnswerRequest) => void }) {
  return (
    <div className="grid grid-cols-1 gap-6 sm:grid-cols-2 sm:gap-4">
      {GROUPS.map(({ title, task, font, examples }) => (
        <section key={task} aria-label={title}>
          <h2 className="mb-2 eyebrow">{title}</h2>
          <ul className="divide-y overflow-hidden card">
            {examples.map((text) => (
              <li key={text}>
                <button
                  type="button"
                  onClick={() => onAsk({ task, text })}
                  className={`group suggestion ${font}`}
                >
                  {text}
                  <ArrowRight className="size-3.5 shrink-0 text-line-strong group-hover:text-ink" />
                </button>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
}
