import { test } from "bun:test";
import { findBrowser } from "../plan-dag-render.ts";

/** The browser that the renderer would use here. Pass it as PLAN_DAG_CHROMIUM under a scratch HOME. */
export const chromium = findBrowser(process.env);

/** A test that needs Chromium. It shows as skipped where there is none, except in CI, where it runs and fails. */
export const browserTest = test.skipIf(!chromium && !process.env.CI);
