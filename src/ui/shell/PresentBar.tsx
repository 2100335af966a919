import ChevronLeft from '@mui/icons-material/ChevronLeft';
import ChevronRight from '@mui/icons-material/ChevronRight';
import Fullscreen from '@mui/icons-material/Fullscreen';
import { Box, Button, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { useMarket } from '../../state/market/market';
import { setView, useView } from '../../state/view';
import { attempt } from '../common/attempt';
import { Choice } from '../common/controls/Choice';
import { IconAction } from '../common/controls/IconAction';
import { WRAPPING_ROW } from '../common/styles';
import { shortened } from '../common/words';
import { share } from './links';
import { slideOf, SLIDES, stopPresenting, turnSlide } from './slides';

const OPTIONS = SLIDES.map(({ label }, place) => [place, label] as const);

/** The controls wrap below the title as one, so that the arrows stay either side of the slide's name. */
const CONTROLS = {
  display: 'flex',
  alignItems: 'center',
  gap: { sm: 0.5 },
  minWidth: 0,
  '& > button': { flex: 'none', minWidth: 0 },
};

export function PresentBar(): ReactNode {
  const title = useMarket(({ market }) => market.title || 'Fisher–Gale Lab');
  const slide = useView(slideOf);
  return (
    <Box
      component="header"
      sx={{
        ...WRAPPING_ROW,
        gap: '10px 4px',
        px: 1.5,
        pt: 1.5,
        pb: 0.75,
        bgcolor: 'background.paper',
        borderBottom: 1,
        borderColor: 'divider',
      }}
    >
      <Typography variant="h1" sx={{ flex: '1 1 12rem', overflowWrap: 'anywhere' }}>
        {shortened(title, 50)}
      </Typography>
      <Box sx={CONTROLS}>
        <IconAction label="Previous slide (left arrow)" onClick={() => turnSlide(-1)}>
          <ChevronLeft />
        </IconAction>
        <Choice
          label="Slide"
          value={slide}
          options={OPTIONS}
          onChange={(place) => setView(SLIDES[place].view)}
          sx={{ minWidth: 0 }}
        />
        <IconAction label="Next slide (right arrow)" onClick={() => turnSlide(1)}>
          <ChevronRight />
        </IconAction>
        {document.fullscreenEnabled && (
          <IconAction
            label="Full screen"
            onClick={() =>
              void attempt(() =>
                document.fullscreenElement
                  ? document.exitFullscreen()
                  : document.documentElement.requestFullscreen(),
              )
            }
          >
            <Fullscreen />
          </IconAction>
        )}
        <Button color="inherit" onClick={() => void share()}>
          Share
        </Button>
        <Button onClick={stopPresenting}>Exit</Button>
      </Box>
    </Box>
  );
}
