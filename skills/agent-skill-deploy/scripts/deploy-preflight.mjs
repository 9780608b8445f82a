#!/usr/bin/env node
// @generated from ../src by `bun skills/agent-skill-deploy/build.ts`. Do not edit.
import { preflight, main } from "./shared.mjs";

main(preflight);
