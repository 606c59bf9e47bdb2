import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { firefoxOptions } from './browser.mjs';
import { runnerConfig } from './runner-config.mjs';

export default await runnerConfig(chromeLauncher({ puppeteer, launchOptions: firefoxOptions() }));
