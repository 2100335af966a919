import { expose } from 'comlink';
import { Studies } from './studies';

expose(new Studies());
