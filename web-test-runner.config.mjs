import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from './test/support/browser.mjs';
import { runnerConfig } from './test/support/runner-config.mjs';

export default await runnerConfig(
  chromeLauncher({ puppeteer, launchOptions: await chromiumOptions() }),
);
