// Playwright drives only its own builds of Firefox and WebKit, so the system's get a driver each.
import { spawn } from 'node:child_process';
import { expect } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { findProgram } from '../../src/tooling/debian.mjs';
import { freePort } from '../freePort';

const SIZE = { width: 1440, height: 900 };

async function firefox() {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findProgram(['firefox-esr', 'firefox']),
    defaultViewport: SIZE,
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (work, argument) => page.evaluate(work, argument),
    close: () => browser.close(),
  };
}

async function webkit() {
  const port = await freePort();
  const driver = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1600x1100x24', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`],
    {
      stdio: 'ignore',
      detached: true,
    },
  );
  // Its group holds the display and the browser too.
  const stop = () => process.kill(-driver.pid);
  const send = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  };
  try {
    await expect(() => send('GET', '/status')).toPass({ timeout: 30_000 });
    const session = `/session/${(await send('POST', '/session', { capabilities: {} })).sessionId}`;
    await send('POST', `${session}/window/rect`, SIZE);
    return {
      goto: (url) => send('POST', `${session}/url`, { url }),
      evaluate: (work, argument = null) =>
        send('POST', `${session}/execute/sync`, {
          script: `return (${work})(arguments[0])`,
          args: [argument],
        }),
      close: () => send('DELETE', session).finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}

export const ENGINES = { Firefox: firefox, WebKit: webkit };
