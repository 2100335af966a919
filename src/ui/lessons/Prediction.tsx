import { Box, Button, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import type { Question } from '../../formats/scene/lesson';
import { predict } from '../../state/lessons/teaching';
import { COLUMN } from '../common/styles';
import { GlossedText } from './GlossedText';

interface Props {
  question: Question;
  chosen?: number;
  fill: (text: string) => string;
}

export function Prediction({ question, chosen, fill }: Props): ReactNode {
  return (
    <Box role="group" aria-label="Predict" sx={{ ...COLUMN, gap: '0.3em' }}>
      <Typography sx={{ font: 'inherit', fontWeight: 600 }}>
        Predict: <GlossedText text={question.prompt} fill={fill} />
      </Typography>
      {question.choices.map((choice, place) => (
        <Button
          key={place}
          variant={place === chosen ? 'contained' : 'outlined'}
          aria-pressed={place === chosen}
          onClick={() => predict(place)}
          sx={{ justifyContent: 'start', textAlign: 'left', font: 'inherit', px: '0.6em', py: '0.35em' }}
        >
          {fill(choice)}
        </Button>
      ))}
    </Box>
  );
}

export function Reveal({ question: { choices, answer }, chosen, fill }: Props): ReactNode {
  const right = fill(choices[answer]);
  return (
    <Box
      role="note"
      sx={{
        pl: '0.5em',
        borderLeft: '0.25em solid',
        borderColor: chosen === answer ? 'success.main' : 'info.main',
        fontWeight: 600,
      }}
    >
      {chosen === answer
        ? `You predicted rightly: “${right}”.`
        : `${chosen === undefined ? 'The' : 'Not quite: the'} answer is “${right}”.`}
    </Box>
  );
}
