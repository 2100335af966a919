import { distanceOf } from '../../engine/equilibrium/distance';
import { LIMITS } from '../../engine/market/limits';
import type { Market } from '../../engine/market/market';
import type { View } from '../../formats/scene/view';
import { Connection, patienceFor } from '../../worker/connection';
import type { Engine } from '../../worker/engine';
import EngineWorker from '../../worker/entry?worker';
import { focusOn, type Focus } from '../../worker/focus';
import { nextDrawing } from './drawing';
import { useMarket } from '../market/market';
import { mergeSamples } from './mergeSamples';
import { tellNotLoaded } from '../loading';
import { isLoadError, notify } from '../notices';
import { Pace } from './pace';
import { usePlayer, type Shown } from './player';
import { sameData, sameRun } from '../market/sameness';
import { stopAfter, type Stop } from './settling';
import { priceTargets, solutionFor, solve } from './solutions';
import { useView } from '../view';

/** The worker works in slices of these lengths, and so hears of an edit or a pause at once. */
const MILLISECONDS = { playing: 33, seeking: 70, detail: 150, awaitingTargets: 25 } as const;
const MOST_RESTARTS = 3;

const connection = new Connection<Engine>(EngineWorker, () => recover());
const pace = new Pace();
/** What the worker holds. `round` is null until it has sent a frame. */
let loaded: { market: Market; focus: Focus; round: number | null } | null = null;
let drawing = Promise.resolve();
let stop: Stop | null = null;
let working = false;
let failures = 0;

const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

const showsSteps = ({ tab, panels = '' }: View): boolean => tab === 'round' || panels.includes('round');

/** Keeps the round on screen in step with the market, the view and the player's controls. */
export function startPlayback(): void {
  const wakeAfresh = (): void => {
    failures = 0;
    stop = null;
    void wake();
  };
  useMarket.subscribe((state, before) => state.market !== before.market && wakeAfresh());
  useView.subscribe(() => void wake());
  usePlayer.subscribe((state, before) => {
    if (state.command === before.command) return;
    pace.restart(performance.now());
    wakeAfresh();
  });
  void wake();
}

async function wake(): Promise<void> {
  if (working || failures > MOST_RESTARTS) return;
  working = true;
  try {
    // Opening a scene sets the market, the round and the view in turn; this waits for all three.
    await Promise.resolve();
    for (let job = nextJob(); job; job = nextJob()) await job();
    working = false;
  } catch (error) {
    working = false;
    recover(error);
  }
}

function recover(error?: unknown): void {
  connection.stop();
  loaded = null;
  if (isLoadError(error)) {
    failures = Infinity;
    usePlayer.setState({ playing: false, until: null });
    return tellNotLoaded();
  }
  if (++failures <= MOST_RESTARTS) {
    notify('warning', 'The worker that runs the auction stopped, and was restarted. Your market is intact.');
    return void wake();
  }
  usePlayer.setState({ playing: false, until: null });
  notify(
    'error',
    'The worker that runs the auction keeps stopping. Your market is intact: press Play to try again, or make the market smaller.',
  );
}

function nextJob(): (() => Promise<void>) | null {
  const { market } = useMarket.getState();
  const view = useView.getState();
  const { goal, playing, shown } = usePlayer.getState();
  const focus = focusOn(market, view);
  if (!loaded || !sameRun(loaded.market, market) || !sameData(loaded.focus, focus))
    return () => load(market, focus);
  loaded.market = market;

  const withSteps = showsSteps(view);
  if (!shown || loaded.round !== goal || (withSteps && shown.steps === undefined))
    return () => catchUp(withSteps);
  if (shown.market !== market) return async () => usePlayer.setState({ shown: { ...shown, market } });
  if (playing) return () => playOn(shown, withSteps);
  const { zoom } = view;
  return zoom && shown.detail?.zoom !== zoom ? () => refine(shown, zoom) : null;
}

async function load(market: Market, focus: Focus): Promise<void> {
  const solved = solve(market);
  await connection.call((engine) => engine.load(market, focus), patienceFor(market));
  loaded = { market, focus, round: null };
  // A quick solve is waited for, so that the dashed targets do not blink during a drag.
  await catchUp(showsSteps(useView.getState()), Promise.race([solved, sleep(MILLISECONDS.awaitingTargets)]));
}

async function fetchRound(
  round: number,
  milliseconds: number,
  withSteps: boolean,
  within: { tolerance?: number; targets?: Float64Array } = {},
): Promise<Shown> {
  if (!loaded) throw new Error('No market is loaded.');
  const run = loaded;
  const moment = await connection.call(
    (engine) => engine.goTo(round, milliseconds, { ...within, withSteps }),
    patienceFor(run.market),
  );
  run.round = moment.report.round;
  return { ...moment, market: run.market, focus: run.focus };
}

async function catchUp(withSteps: boolean, alongside?: Promise<void>): Promise<void> {
  const { goal } = usePlayer.getState();
  const [shown] = await Promise.all([fetchRound(goal, MILLISECONDS.seeking, withSteps), alongside]);
  usePlayer.setState({ shown: { ...shown, passing: shown.report.round < goal } });
}

async function playOn(from: Shown, withSteps: boolean): Promise<void> {
  const { goal, speed, until, command } = usePlayer.getState();
  const targets = until === null ? priceTargets(solutionFor(from.market)) : undefined;
  const { tolerance, limit } = (stop ??=
    until === null
      ? stopAfter(goal, distanceOf(from.report, targets))
      : { tolerance: until, limit: LIMITS.rounds });
  const tick = sleep(MILLISECONDS.playing);
  const due = until === null ? pace.roundsDue(speed, goal, performance.now()) : Infinity;
  if (due === 0) return tick;
  const shown = await fetchRound(
    Math.min(limit, goal + due),
    // Flat out, fewer frames leave more of the processor to the auction.
    due === Infinity ? MILLISECONDS.seeking : MILLISECONDS.playing,
    withSteps,
    { tolerance, targets },
  );
  // A new frame would make React drop the one that it is drawing, and a slow device would never finish any.
  await drawing;
  if (usePlayer.getState().command !== command) {
    if (loaded) loaded.round = null;
    return;
  }
  const { report } = shown;
  const reason =
    distanceOf(report, targets) <= (tolerance ?? -1) ? 'settled' : report.round >= limit && 'limit';
  drawing = nextDrawing();
  usePlayer.setState({
    shown,
    goal: report.round,
    ...(reason && {
      playing: false,
      until: null,
      stopped: { reason: until === null ? reason : 'asked', market: shown.market },
    }),
  });
  if (!reason) await tick;
}

async function refine(shown: Shown, zoom: readonly number[]): Promise<void> {
  const last = Math.min(zoom[1], shown.report.round);
  const samples =
    zoom[0] < last
      ? await connection.call(
          (engine) => engine.detail(zoom[0], last, MILLISECONDS.detail),
          patienceFor(shown.market),
        )
      : null;
  usePlayer.setState({
    shown: { ...shown, detail: { zoom, samples: samples && mergeSamples(shown.samples, samples) } },
  });
}
