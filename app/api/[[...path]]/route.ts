import { BassetError } from '@/lib/errors';
import { errorResponse, everyMethod } from '@/lib/http/route';

export const { GET, POST, PUT, PATCH, DELETE, OPTIONS } = everyMethod(() =>
  Promise.resolve(
    errorResponse(new BassetError('not_found', 'There is no such route in the API.')),
  ),
);
