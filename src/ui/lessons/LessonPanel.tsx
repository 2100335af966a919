import Close from '@mui/icons-material/Close';
import { Alert, Box, Button, Typography } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { marketOfStep, type Lesson, type Question } from '../../formats/scene/lesson';
import { useMarket } from '../../state/market/market';
import { openLesson } from '../../state/open';
import { openingRound, usePlayer } from '../../state/run/player';
import { sameRun } from '../../state/market/sameness';
import { goToStep, leaveLesson, predict, useTeaching } from '../../state/lessons/teaching';
import { attempt } from '../common/attempt';
import { IconAction } from '../common/controls/IconAction';
import { useSolution } from '../common/hooks/shown';
import { COLUMN, ROW, WRAPPING_ROW } from '../common/styles';
import { LESSONS } from './catalogue';
import { GlossedText } from './GlossedText';
import { liveNumbers } from './liveNumbers';

interface QuestionProps {
  question: Question;
  chosen?: number;
  fill: (text: string) => string;
}

function Prediction({ question, chosen, fill }: QuestionProps): ReactNode {
  return (
    <Box role="group" aria-label="Predict" sx={{ ...COLUMN, gap: 0.75 }}>
      <Typography sx={{ fontWeight: 600, fontSize: 'inherit' }}>
        Predict: <GlossedText text={question.prompt} fill={fill} />
      </Typography>
      {question.choices.map((choice, place) => (
        <Button
          key={place}
          variant={place === chosen ? 'contained' : 'outlined'}
          aria-pressed={place === chosen}
          onClick={() => predict(place)}
          sx={{ justifyContent: 'start', textAlign: 'left' }}
        >
          {fill(choice)}
        </Button>
      ))}
    </Box>
  );
}

function Reveal({ question: { choices, answer }, chosen, fill }: QuestionProps): ReactNode {
  const right = fill(choices[answer]);
  return (
    <Alert role="note" severity={chosen === answer ? 'success' : 'info'} sx={{ py: 0 }}>
      {chosen === answer
        ? `You predicted rightly: “${right}”.`
        : `${chosen === undefined ? '' : `You predicted “${fill(choices[chosen])}”. `}The answer is “${right}”.`}
    </Alert>
  );
}

function StepBody({ lesson, step }: { lesson: Lesson; step: number }): ReactNode {
  const { text, question, round = openingRound(marketOfStep(lesson, step)) } = lesson.steps[step];
  const predictions = useTeaching((state) => state.predictions);
  const market = useMarket((state) => state.market);
  const { shown, goal } = usePlayer();
  // Until the step's own round has arrived, the numbers on screen are still the last step's.
  const [arrived, setArrived] = useState(false);
  if (!arrived && shown?.market === market && shown.report.round === goal) setArrived(true);
  const fill = liveNumbers(arrived ? shown : null, useSolution(shown?.market ?? market));
  const asked = lesson.steps[step - 1]?.question;
  const isLast = step === lesson.steps.length - 1;
  const edited = !sameRun(market, marketOfStep(lesson, step));

  return (
    <>
      {asked && <Reveal question={asked} chosen={predictions[step - 1]} fill={fill} />}
      {text.split(/\n\s*\n/).map((paragraph, k) => (
        <Typography key={k} data-lesson-text sx={{ fontSize: 'inherit', whiteSpace: 'pre-line' }}>
          <GlossedText text={paragraph} fill={fill} />
        </Typography>
      ))}
      {question && <Prediction question={question} chosen={predictions[step]} fill={fill} />}
      {question && isLast && step in predictions && (
        <Reveal question={question} chosen={predictions[step]} fill={fill} />
      )}
      {(edited || goal !== round) && (
        <Alert role="note" severity="warning" icon={false} sx={{ py: 0 }}>
          The numbers follow your {edited ? 'edits' : 'round'}; the words were written for the step as it
          began.{' '}
          <Button color="inherit" sx={{ py: 0, textDecoration: 'underline' }} onClick={() => goToStep(step)}>
            Restore the step
          </Button>
        </Alert>
      )}
    </>
  );
}

export default function LessonPanel(): ReactNode {
  const { lesson, id, step } = useTeaching();
  if (!lesson) return null;
  const isLast = step === lesson.steps.length - 1;
  const next = id && isLast ? LESSONS[LESSONS.findIndex((known) => known.id === id) + 1] : undefined;
  return (
    <Box
      component="section"
      aria-label="Lesson"
      sx={{
        ...COLUMN,
        flex: 'none',
        p: 1.5,
        fontSize: '0.92rem',
        overflowWrap: 'anywhere',
        bgcolor: 'background.paper',
        borderBottom: 3,
        borderColor: 'primary.main',
      }}
    >
      <Box sx={{ ...ROW, justifyContent: 'space-between' }}>
        <Typography variant="h2" color="primary" aria-live="polite">
          {lesson.title}:{' '}
          <span style={{ whiteSpace: 'nowrap' }}>
            step {step + 1} of {lesson.steps.length}
          </span>
        </Typography>
        <IconAction label="Leave the lesson" onClick={leaveLesson}>
          <Close />
        </IconAction>
      </Box>
      <StepBody key={`${lesson.title} ${step}`} lesson={lesson} step={step} />
      <Box sx={{ ...WRAPPING_ROW, justifyContent: 'end' }}>
        <Button disabled={step === 0} sx={{ mr: 'auto' }} onClick={() => goToStep(step - 1)}>
          Previous
        </Button>
        {next && (
          <Button onClick={() => void attempt(async () => openLesson(await next.load(), next.id))}>
            Next lesson
          </Button>
        )}
        <Button variant="contained" onClick={() => (isLast ? leaveLesson() : goToStep(step + 1))}>
          {isLast ? 'Finish' : lesson.steps[step].question ? 'See what happens' : 'Next'}
        </Button>
      </Box>
    </Box>
  );
}
