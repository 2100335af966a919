import { Alert, Box, Button, Checkbox, FormControlLabel } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { writeLessonFile } from '../../formats/scene/lesson';
import { writeMarketFile } from '../../formats/market/marketFile';
import { formatCount } from '../../formats/text/numberText';
import { fragmentOf, fragmentOfScreen } from '../../state/saving/address';
import { useMarket } from '../../state/market/market';
import { currentScene } from '../../state/scene';
import { useTeaching } from '../../state/lessons/teaching';
import { Aside } from '../common/containers/Card';
import { download, fileName } from '../common/download';
import { Modal } from '../common/containers/Modal';
import { Switcher } from '../common/controls/Switcher';
import { COLUMN } from '../common/styles';
import { closeDialog, useDialog } from '../shell/dialogs';
import { appAddress } from '../shell/links';
import { CopyField } from './CopyField';
import { EmbedCode } from './EmbedCode';
import { LocalWarning } from './LocalWarning';
import { LONGEST_QR, QrCode } from './QrCode';

const PAGES = [
  ['link', 'Link and QR code'],
  ['embed', 'Embed'],
] as const;
const LONGEST_FOR_MAIL = 2000;

/** The screen as it was when Share was pressed, so that a run that plays on does not change the link. */
function snapshot() {
  const scene = currentScene();
  const { lesson } = useTeaching.getState();
  const bare = lesson
    ? null
    : fragmentOf({ market: { ...scene.market, notes: undefined }, round: scene.round });
  return { scene, lesson, plain: fragmentOfScreen(false), presented: fragmentOfScreen(true), bare };
}

export default function ShareDialog(): ReactNode {
  const [{ scene, lesson, plain, presented, bare }] = useState(snapshot);
  const [page, setPage] = useState<'link' | 'embed'>('link');
  const [present, setPresent] = useState(false);
  const copied = useDialog((state) => state.copied);
  const unfinished = useMarket(({ problems }) => problems.length > 0);
  const what = lesson ? 'lesson' : 'market';
  const fragment = present ? presented : plain;
  const link = fragment && appAddress() + fragment;
  const forCode = [link, bare && appAddress() + bare].find(
    (candidate) => candidate && candidate.length <= LONGEST_QR,
  );
  const saveFile = (
    <Button
      color="inherit"
      variant="outlined"
      sx={{ display: 'block', mt: 1 }}
      onClick={() =>
        download(
          fileName(lesson?.title ?? scene.market.title, lesson ? '.lesson.json' : '.json'),
          lesson ? writeLessonFile(lesson) : writeMarketFile(scene.market),
          'application/json',
        )
      }
    >
      Download the {what} file
    </Button>
  );

  return (
    <Modal title="Share" width="lg" onClose={closeDialog}>
      {unfinished && (
        <Alert severity="warning">
          A field in the editor needs mending, so this shares the last valid market.
        </Alert>
      )}
      {!link ? (
        <Alert severity="info">
          This {what} is too large for a link. Send the file instead; it opens with Open, or by dropping it on
          the page.
          {saveFile}
        </Alert>
      ) : (
        <Box sx={{ display: 'flex', flexDirection: { xs: 'column', md: 'row' }, gap: 2 }}>
          <Box sx={{ ...COLUMN, gap: 2, flex: 1 }}>
            <LocalWarning />
            <div>
              <Switcher label="How to share" value={page} options={PAGES} onChange={setPage} />
            </div>
            {page === 'embed' ? (
              <EmbedCode scene={scene} />
            ) : (
              <>
                <div>
                  <CopyField label="Link" text={link} copied={copied} />
                  <FormControlLabel
                    label="Open in Present mode"
                    control={
                      <Checkbox size="small" checked={present} onChange={(_, ticked) => setPresent(ticked)} />
                    }
                  />
                  <Aside>
                    The link itself holds the{' '}
                    {lesson ? 'lesson and its step' : 'market, the round and the view'}, so no server sees
                    them.
                    {link.length > LONGEST_FOR_MAIL &&
                      ` It has ${formatCount(link.length)} characters, which some mail and chat programs cut short.`}
                  </Aside>
                </div>
                {forCode !== link && (
                  <Alert severity="info">
                    {forCode
                      ? 'The whole link is too long for a QR code, so this one leaves out the notes and the view.'
                      : `The link is too long for a QR code. Post the link where your class can tap it, or send the file.`}
                    {saveFile}
                  </Alert>
                )}
              </>
            )}
          </Box>
          {page === 'link' && forCode && <QrCode link={forCode} />}
        </Box>
      )}
    </Modal>
  );
}
