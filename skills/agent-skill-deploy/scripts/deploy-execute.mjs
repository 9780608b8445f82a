#!/usr/bin/env node
// @generated from ../src by `bun skills/agent-skill-deploy/build.ts`. Do not edit.
import { execute, main } from "./shared.mjs";

main(execute);
