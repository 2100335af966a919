// Makes sure that the suite for other engines will find Firefox and WebKit.
import { findProgram, installFromDebian } from './debian.mjs';

/** Debian's packages, and the names that their programs go by. */
const PROGRAMS = {
  'firefox-esr': ['firefox-esr', 'firefox'],
  'webkit2gtk-driver': ['WebKitWebDriver'],
  xvfb: ['xvfb-run'],
  xauth: ['xauth'],
};

/** @returns {string[]} */
const missing = () =>
  Object.entries(PROGRAMS).flatMap(([name, programs]) => (findProgram(programs) ? [] : name));

if (missing().length > 0) installFromDebian(missing());
if (missing().length > 0) {
  console.error(
    `This suite needs Debian’s ${missing().join(', ')}, or the same programs on PATH. Install them and try again.`,
  );
  process.exit(1);
}
