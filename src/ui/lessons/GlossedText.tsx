import { styled, Tooltip } from '@mui/material';
import { memo, useState, type ReactNode } from 'react';
import { GLOSSARY } from './glossary';

const Word = styled('button')({
  all: 'unset',
  cursor: 'help',
  textDecoration: 'underline dotted',
  textUnderlineOffset: '0.2em',
  ':focus-visible': { outline: '2px solid' },
});

/** Explained on hover, on focus and on a tap. */
const Term = memo(function Term({ meaning, words }: { meaning: string; words: string }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Tooltip
      title={meaning}
      describeChild
      arrow
      disableTouchListener
      open={open}
      onOpen={() => setOpen(true)}
      onClose={() => setOpen(false)}
    >
      <Word type="button" onClick={() => setOpen(true)} onBlur={() => setOpen(false)}>
        {words}
      </Word>
    </Tooltip>
  );
});

/** Plain text in which `[[term]]` and `[[term|words]]` get their meaning from the glossary. `fill` puts in the live numbers. */
export function GlossedText({
  text,
  fill = (plain) => plain,
}: {
  text: string;
  fill?: (plain: string) => string;
}): ReactNode {
  return text.split(/(\[\[[^[\]]{1,80}\]\])/).map((part, k) => {
    const [term, words = term] = part.slice(2, -2).split('|');
    const meaning = k % 2 === 1 ? GLOSSARY.get(term.toLowerCase()) : undefined;
    return meaning ? <Term key={k} meaning={meaning} words={words} /> : fill(part);
  });
}
