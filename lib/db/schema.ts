import {
  bigint,
  customType,
  pgEnum,
  pgTable,
  primaryKey,
  text,
  timestamp,
} from 'drizzle-orm/pg-core';
import type { Draft } from '@/lib/answer/types';

/**
 * A value kept as JSON text. Users paste NUL characters and lone surrogates: `jsonb` refuses both,
 * and plain `text` refuses the first and alters the second.
 */
const verbatim = customType<{ data: unknown; driverData: string }>({
  dataType: () => 'text',
  toDriver: (value) => JSON.stringify(value),
  fromDriver: (json): unknown => JSON.parse(json),
});

export const answers = pgTable('answers', {
  id: text().primaryKey(),
  /** Orders answers that were saved in the same millisecond. */
  position: bigint({ mode: 'number' }).generatedAlwaysAsIdentity().unique(),
  createdAt: timestamp('created_at', { withTimezone: true }).notNull(),
  body: verbatim().$type<Draft>().notNull(),
});

export const vote = pgEnum('vote', ['up', 'down']);

export const feedback = pgTable(
  'feedback',
  {
    answerId: text('answer_id')
      .notNull()
      .references(() => answers.id, { onDelete: 'cascade' }),
    voter: text().notNull(),
    vote: vote().notNull(),
    correction: verbatim().$type<string>(),
    comment: verbatim().$type<string>(),
    updatedAt: timestamp('updated_at', { withTimezone: true }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.answerId, table.voter] })],
);
