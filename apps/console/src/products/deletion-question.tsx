import { useState } from 'react';
import { Question } from '../parts/question.tsx';
import { variantName, type Variant } from './draft.ts';

/** Variants leave the grid without a question, as only the save deletes them. It asks once for all. */
export function useDeletionQuestion(removed: Variant[]) {
  const [answer, setAnswer] = useState<(isYes: boolean) => void>();
  const title = removed.length === 1 ? 'Delete 1 variant?' : `Delete ${removed.length} variants?`;
  return {
    mayDelete: async () =>
      removed.length === 0 ||
      new Promise<boolean>((resolve) => setAnswer(() => resolve)).finally(() => setAnswer(undefined)),
    question: (
      <Question title={title} label="Delete and save" stayLabel="Keep editing" answer={answer}>
        These go, with their stock: {removed.map(variantName).join(', ')}.
      </Question>
    ),
  };
}
