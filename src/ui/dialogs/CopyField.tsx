import { Box, Button, TextField } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { ROW } from '../common/styles';
import { copyText } from '../shell/links';

/** `copied` tells of a copy that was made before the field was drawn. */
export function CopyField({
  label,
  text,
  copied,
}: {
  label: string;
  text: string;
  copied?: boolean;
}): ReactNode {
  const [last, setLast] = useState({ text, copied });
  const outcome =
    last.text !== text || last.copied === undefined
      ? ' '
      : last.copied
        ? 'Copied.'
        : 'The browser would not copy it. Select it, and copy it yourself.';
  return (
    <Box sx={{ ...ROW, alignItems: 'start' }}>
      <TextField
        fullWidth
        label={label}
        value={text}
        helperText={outcome}
        onFocus={({ target }) => target.select()}
        slotProps={{ htmlInput: { readOnly: true }, formHelperText: { role: 'status' } }}
      />
      <Button
        variant="outlined"
        aria-label={`Copy: ${label}`}
        sx={{ flex: 'none' }}
        onClick={async () => setLast({ text, copied: await copyText(text) })}
      >
        Copy
      </Button>
    </Box>
  );
}
