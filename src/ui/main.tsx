import { createRoot } from 'react-dom/client';
import { startApp } from '../state/start';
import { App } from './App';
import { findLesson } from './lessons/catalogue';
import { builtInFragment } from './shell/links';
import { listenToPage } from './shell/pageEvents';

listenToPage();
void startApp(findLesson, builtInFragment).then(() =>
  createRoot(document.getElementById('root') as HTMLElement).render(<App />),
);
