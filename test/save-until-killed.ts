import { saveAnswer } from '@/lib/db/answers';
import { connect } from '@/lib/db/connect';
import { saveFeedback } from '@/lib/db/feedback';
import { sampleDraft } from './database';

// A child process that saves without pause, and reports each save once it is acknowledged.
const { db } = await connect(JSON.parse(process.argv[2]));
for (let count = 0; count < 10_000; count++) {
  const answer = await saveAnswer(db, sampleDraft({ input: `question ${count}` }));
  const feedback = await saveFeedback(db, { answerId: answer.id, voter: 'child', vote: 'up' });
  await new Promise((sent) => process.send({ answer, feedback }, sent));
}
