import { takeResume } from '../../state/loading';
import { openLesson } from '../../state/open';
import { attempt } from '../common/attempt';
import { LESSONS } from '../lessons/catalogue';
import { DIALOGS } from './DialogHost';
import { openDialog, type DialogName } from './dialogs';

/** Opens the dialog or lesson for the sake of which the page was loaded afresh. */
export function resumeAfterReload(): void {
  const name = takeResume() ?? '';
  const lesson = LESSONS.find(({ id }) => id === name);
  if (lesson) void attempt(async () => openLesson(await lesson.load(), name));
  else if (Object.hasOwn(DIALOGS, name)) openDialog(name as DialogName);
}
