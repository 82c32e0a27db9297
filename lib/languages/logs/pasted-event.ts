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

/** An API response lists its logs in `data`, which is also a common name for an attribute. */
function logsIn(value: unknown): unknown[] {
  const listed = isRecord(value) ? [value.data].flat() : [];
  const isWrapped = (item: unknown) => isRecord(item) && withoutEnvelope(item) !== item;
  return listed.length > 0 && listed.every(isWrapped) ? listed : [value].flat();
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

  const logs = logsIn(value);
  const [log] = logs;
  if (logs.length > 1) return refuse(`This holds ${logs.length} logs. Paste one of them.`);
  if (!isRecord(log)) return refuse('This JSON holds no log.');
  return { ok: true, event: flattened(withoutEnvelope(log)) };
}
