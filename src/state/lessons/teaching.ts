import { create } from 'zustand';
import { marketOfStep, type Lesson } from '../../formats/scene/lesson';
import type { View } from '../../formats/scene/view';
import { useMarket, type MarketState } from '../market/market';
import { seek, usePlayer } from '../run/player';
import { showScene } from '../scene';
import { asShownNow, useView } from '../view';

export interface Teaching {
  lesson: Lesson | null;
  /** Set for the app's own lessons, whose links need only name them. */
  id?: string;
  step: number;
  /** The choice made on each step that asks a question. */
  predictions: Record<number, number>;
}

export const useTeaching = create<Teaching>(() => ({ lesson: null, step: 0, predictions: {} }));

/** Whether the step on screen asks a question, which captions and remarks could answer. */
export const useIsAsking = (): boolean =>
  useTeaching(({ lesson, step }) => lesson?.steps[step].question !== undefined);

/** What the user had before the lesson, with its undo history. */
let own: {
  state: MarketState;
  past: Partial<MarketState>[];
  future: Partial<MarketState>[];
  round: number;
  view: View;
} | null = null;

export function beginLesson(lesson: Lesson, step = 0, id?: string): void {
  const { pastStates: past, futureStates: future } = useMarket.temporal.getState();
  own ??= {
    state: useMarket.getState(),
    past: [...past],
    future: [...future],
    round: usePlayer.getState().goal,
    view: useView.getState(),
  };
  useTeaching.setState({ lesson, id, step: 0, predictions: {} });
  goToStep(step);
}

export function goToStep(wanted: number): void {
  const { lesson } = useTeaching.getState();
  if (!lesson) return;
  const step = Math.max(0, Math.min(lesson.steps.length - 1, wanted));
  const { round, view } = lesson.steps[step];
  useTeaching.setState({ step });
  showScene({ market: marketOfStep(lesson, step), round, view: asShownNow(view) });
  useMarket.temporal.getState().clear();
}

export function predict(choice: number): void {
  useTeaching.setState(({ step, predictions }) => ({ predictions: { ...predictions, [step]: choice } }));
}

export function leaveLesson(): void {
  if (!own) return;
  useTeaching.setState({ lesson: null, id: undefined });
  useMarket.setState(own.state, true);
  useMarket.temporal.setState({ pastStates: own.past, futureStates: own.future });
  seek(own.round);
  useView.setState(asShownNow(own.view), true);
  own = null;
}
