import { APICallError } from 'ai';

/** The model gave nothing usable. The message is a sentence for the user. */
export class ModelFailure extends Error {
  override readonly name = 'ModelFailure';
}

export const UNREADABLE = 'The model’s reply was not in the form asked for.';

/** Quotes nothing that the server said, as servers repeat keys and prompts in their errors. */
export function describeFailure(error: unknown): string {
  const statusCode = APICallError.isInstance(error) ? error.statusCode : 200;
  switch (statusCode) {
    case undefined:
      return 'The model’s server could not be reached.';
    case 200:
      return 'The model’s reply broke off or could not be read.';
    case 401:
    case 403:
      return `The model’s server refused the key (HTTP ${statusCode}). Check \`OPENAI_API_KEY\`.`;
    case 404:
      return APICallError.isInstance(error) && /\bmodel/i.test(error.responseBody ?? '')
        ? 'The model was not found (HTTP 404). Check `BASSET_MODEL` and `OPENAI_BASE_URL`.'
        : 'The server has no `/chat/completions` route there, or no such model (HTTP 404). Check `OPENAI_BASE_URL`, which usually ends in `/v1`, then `BASSET_MODEL`.';
    case 429:
      return 'The model is over its rate limit or quota (HTTP 429).';
    default:
      return `The model’s server failed (HTTP ${statusCode}).`;
  }
}
