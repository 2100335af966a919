import MoreVert from '@mui/icons-material/MoreVert';
import { Alert, Box, Button, ListItemButton, ListItemText, TextField, Typography } from '@mui/material';
import { useEffect, useState, type ReactNode } from 'react';
import { quoted } from '../../engine/numerics/text';
import { writeMarketFile } from '../../formats/market/marketFile';
import { flushAutosave } from '../../state/saving/autosave';
import { entriesOn, readRecord, rename, saveAs, type Entry } from '../../state/saving/library';
import { useMarket } from '../../state/market/market';
import { messageOf } from '../../state/notices';
import { openScene } from '../../state/open';
import { writeItem } from '../../state/saving/storage';
import { Aside } from '../common/containers/Card';
import { download, fileName } from '../common/download';
import { MenuButton, type MenuEntry } from '../common/controls/MenuButton';
import { Modal } from '../common/containers/Modal';
import { ROW, WRAPPING_ROW } from '../common/styles';
import { shortened } from '../common/words';
import { closeDialog } from '../shell/dialogs';

const SHELVES = [
  { shelf: 'saved', title: 'Saved', empty: 'Nothing is saved yet. Give the market on screen a name above.' },
  {
    shelf: 'recent',
    title: 'Autosaved',
    empty: 'Markets that you edit or import appear here by themselves.',
  },
] as const;

const when = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
const dateText = (time: number): string => (Math.abs(time) < 8e15 ? when.format(time) : '');

function readShelves(): Record<'saved' | 'recent', Entry[]> {
  flushAutosave();
  return { saved: entriesOn('saved'), recent: entriesOn('recent') };
}

/** A record that cannot be read is handed over as it stands. */
function saveFile({ name, text }: Entry): void {
  try {
    download(fileName(name, '.json'), writeMarketFile(readRecord(text).market), 'application/json');
  } catch {
    download(fileName(name, '.txt'), text);
  }
}

export default function LibraryDialog(): ReactNode {
  const [shelves, setShelves] = useState(readShelves);
  const [name, setName] = useState(() => useMarket.getState().market.title ?? '');
  const [outcome, setOutcome] = useState<{ failed: boolean; text: string; deleted?: Entry } | null>(null);
  useEffect(() => {
    const refresh = (): void => setShelves(readShelves());
    window.addEventListener('storage', refresh);
    return () => window.removeEventListener('storage', refresh);
  }, []);

  const report = (failure: string | null, text: string, deleted?: Entry): void => {
    setOutcome(failure ? { failed: true, text: failure } : { failed: false, text, deleted });
    setShelves(readShelves());
  };
  const open = (entry: Entry): void => {
    try {
      const record = readRecord(entry.text);
      openScene(record, record.draft);
      closeDialog();
    } catch (error) {
      report(
        `${quoted(entry.name)} cannot be opened. It is kept, and can be downloaded. ${messageOf(error)}`,
        '',
      );
    }
  };
  const wanted = name.trim();
  const namesake = shelves.saved.find((entry) => entry.name === wanted);
  const optionsOf = (entry: Entry, isSaved: boolean) => (): MenuEntry[] => [
    { label: 'Download', run: () => saveFile(entry) },
    ...(isSaved && !entry.problem
      ? [
          {
            label: 'Rename',
            note: 'To the name in the box above',
            disabled: wanted === '' || namesake !== undefined,
            run: () => report(rename(entry, wanted), `Renamed to ${quoted(wanted)}.`),
          },
        ]
      : []),
    {
      label: 'Delete',
      run: () => report(writeItem(entry.key, null), `Deleted ${quoted(entry.name)}.`, entry),
    },
  ];
  const deleted = outcome?.deleted;

  return (
    <Modal title="My markets" onClose={closeDialog}>
      <Box
        component="form"
        sx={WRAPPING_ROW}
        onSubmit={(event) => {
          event.preventDefault();
          report(saveAs(wanted), `Saved ${quoted(wanted)}.`);
        }}
      >
        <TextField
          label="Name"
          value={name}
          onChange={({ target }) => setName(target.value)}
          slotProps={{ inputLabel: { shrink: true } }}
          sx={{ flex: '1 1 10rem' }}
        />
        <Button type="submit" variant="contained" disabled={wanted === ''}>
          {namesake ? 'Save a copy' : 'Save'}
        </Button>
        {namesake && (
          <Button
            variant="outlined"
            onClick={() => report(saveAs(wanted, namesake), `Replaced ${quoted(wanted)}.`, namesake)}
          >
            Replace
          </Button>
        )}
      </Box>
      {outcome && (
        <Alert
          severity={outcome.failed ? 'error' : 'success'}
          sx={{ overflowWrap: 'anywhere' }}
          action={
            deleted && (
              <Button
                color="inherit"
                onClick={() =>
                  report(writeItem(deleted.key, deleted.text), `Restored ${quoted(deleted.name)}.`)
                }
              >
                Restore
              </Button>
            )
          }
        >
          {outcome.text}
        </Alert>
      )}
      {SHELVES.map(({ shelf, title, empty }) => (
        <section key={shelf} aria-label={title}>
          <Typography variant="h3">{title}</Typography>
          {shelves[shelf].length === 0 && <Aside>{empty}</Aside>}
          {shelves[shelf].map((entry) => (
            <Box key={entry.key} sx={ROW}>
              <ListItemButton dense sx={{ overflowWrap: 'anywhere', px: 1 }} onClick={() => open(entry)}>
                <ListItemText
                  primary={shortened(entry.name, 80)}
                  secondary={entry.problem ?? dateText(entry.savedAt)}
                />
              </ListItemButton>
              <MenuButton
                label={`Options for ${shortened(entry.name)}`}
                icon={<MoreVert />}
                entries={optionsOf(entry, shelf === 'saved')}
              />
            </Box>
          ))}
        </section>
      ))}
      <Aside>
        These stay in this browser alone, and old autosaves make way for new ones. For a copy that lasts, use
        Export.
      </Aside>
    </Modal>
  );
}
