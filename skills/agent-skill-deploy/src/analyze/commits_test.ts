import { expect, test } from "bun:test";
import { parseMessage } from "./commits.ts";

test.each([
  ["feat: add", "feat", undefined],
  ["Feat(a/b): add", "feat", undefined],
  ["feature flags are gone", "other", undefined],
  ["alpha: add", "other", undefined],
  ['Revert "feat!: add"', "revert", undefined],
  ["", "other", undefined],
  ["fix!: drop it", "fix", "drop it"],
  ["chore(deps)!: drop it", "chore", "drop it"],
  ["skills!: drop it", "other", "skills!: drop it"],
  ["fix: wow!: such text", "fix", undefined],
  ["fix: a\n\nBREAKING CHANGE: one\ntwo\nRefs: #1", "fix", "one\ntwo"],
  ["fix: a\r\n\r\nBREAKING-CHANGE: one\r\n", "fix", "one"],
  ["fix: a\n\nBREAKING CHANGE:\n\nBelow", "fix", "Below"],
  ["fix: a\n\nBREAKING CHANGE:", "fix", "a"],
  ["Plain\n\nBREAKING CHANGE: one", "other", "one"],
  ["docs: explain BREAKING CHANGE: footers\n\nThis is no BREAKING CHANGE: really\nfeat!: quoted", "docs", undefined],
])("parseMessage(%j)", (message, type, breaking) => {
  expect(parseMessage(message)).toMatchObject({ type, breaking });
});
