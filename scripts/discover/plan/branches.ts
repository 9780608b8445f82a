/** What a branch's name tells. */

import { NUMBER } from "../references.ts";
import { LONG_LIVED } from "./stacks.ts";

const BRANCH_NUMBER = new RegExp(
  `(?:^|/)(?!\\d{4}-\\d\\d-\\d\\d|\\d{8})#?(${NUMBER})(?:$|[-_/](?!x\\b))|(?:^|[-_/])(?:(?:issues?|gh)[-_]?|(?:fix|bug|bugfix|feat|feature|task)[-_]|#)(${NUMBER})(?:$|[-_/])`,
  "i",
);

/** The issue number in a branch name: `300-login`, `feat/300-login`, `issue-300`. Not a date or a version. */
export function numberInBranch(branch: string): number | undefined {
  const match = LONG_LIVED.test(branch) ? null : BRANCH_NUMBER.exec(branch);
  return match ? Number(match[1] ?? match[2]) : undefined;
}
