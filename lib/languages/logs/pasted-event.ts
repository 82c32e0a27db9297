import { isRecord, type LogEvent } from '../search/event-fields';

export type PastedEvent = { ok: true; event: LogEvent } | { ok: false; error: string };

const MAX_EVENT_LENGTH = 1_000_000;
/** A plain line often starts with a bracket too: `[2026-01-05 10:00] started`. */
const STARTS_LIKE_JSON = /^(?:\{|\[\s*[{\]])/;
const ENVELOPE_KEYS = new Set(['id', 'type', 'date', 'content', 'attributes']);

const refuse = (error: string): PastedEvent => ({ ok: false, error });

/** The API wraps a log in `attributes`, and the Explorer's export wraps it in `content`. */
function withoutEnvelope(value: LogEvent): LogEvent {
  const inner = value.content ?? value.attributes;
  const isEnvelope = 'id' in value && Object.keys(value).every((key) => ENVELOPE_KEYS.has(key));
  return isEnvelope && isRecord(inner) ? inner : value;
}

/** Datadog keeps custom attributes under `attributes`, beside the reserved ones. */
function flattened(log: LogEvent): LogEvent {
  const { attributes, ddsource, hostname } = log;
  const intakeNames = {
    ...(ddsource !== undefined && { source: ddsource }),
    ...(hostname !== undefined && { host: hostname }),
  };
  return { ...intakeNames, ...(isRecord(attributes) && attributes), ...log };
}

/** Reads a JSON log, bare or as Datadog exports it. Any other text is a log's message. */
export function parsePastedEvent(pasted: string): PastedEvent {
  // This drops a byte-order mark too.
  const text = pasted.trim();
  if (text === '') return refuse('Paste a log: a JSON event, or a plain line.');
  if (text.length > MAX_EVENT_LENGTH) return refuse('This is over the 1 MB that a log can hold.');
  if (!STARTS_LIKE_JSON.test(text)) return { ok: true, event: { message: text } };

  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    return refuse(`This starts like JSON, but is not valid JSON: ${reason}`);
  }

  const isResponse =
    isRecord(value) && Object.keys(value).every((key) => /^(data|meta|links)$/.test(key));
  const logs = [isResponse && isRecord(value) && 'data' in value ? value.data : value].flat();
  const [log] = logs;
  if (logs.length > 1) return refuse(`This holds ${logs.length} logs. Paste one of them.`);
  if (!isRecord(log)) return refuse('This JSON holds no log.');
  const unwrapped = withoutEnvelope(log);
  // Without an envelope inside it, `data` is one of the log's own attributes.
  return { ok: true, event: flattened(unwrapped === log && isRecord(value) ? value : unwrapped) };
}
