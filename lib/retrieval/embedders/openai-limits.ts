/**
 * The limits are in tokens, and are applied to UTF-8 bytes. No token is shorter than a byte, so
 * this holds for every language without a tokenizer.
 */
const MAX_INPUT_TOKENS = 8192;
const MAX_REQUEST_TOKENS = 300_000;
const MAX_INPUTS = 2048;

/** The start of a text that fits one input: valid Unicode, and never empty. */
export function toInput(text: string, maxTokens = MAX_INPUT_TOKENS): string {
  const bytes = Buffer.from(text.trim()).subarray(0, maxTokens);
  // As a stream, the decoder holds back a character that was cut in two.
  return new TextDecoder().decode(bytes, { stream: true }) || '.';
}

export function toRequests(inputs: readonly string[]): string[][] {
  const requests: string[][] = [];
  let tokens = 0;
  for (const input of inputs) {
    const size = Buffer.byteLength(input);
    const last = requests.at(-1);
    if (last && last.length < MAX_INPUTS && tokens + size <= MAX_REQUEST_TOKENS) {
      last.push(input);
      tokens += size;
    } else {
      requests.push([input]);
      tokens = size;
    }
  }
  return requests;
}
