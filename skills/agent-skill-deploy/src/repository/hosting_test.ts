import { expect, test } from "bun:test";
import { isOtherForge, parseRemoteUrl } from "./hosting.ts";

const parse = (url) => parseRemoteUrl(url, (alias) => (alias === "work" ? "github.com" : alias));

test.each([
  "https://github.com/acme/my.skills",
  "https://user:token@GitHub.com/acme/my.skills.git/",
  "git@github.com:acme/my.skills.git",
  "git@github.com-personal:acme/my.skills.git",
  "ssh://git@ssh.github.com:443/acme/my.skills.git",
  "work:acme/my.skills",
])("parseRemoteUrl reads %s", (url) => {
  expect(parse(url)).toEqual({ host: "github.com", path: "acme/my.skills" });
});

test.each(["/srv/a.git", "../a:b/c.git", "file:///srv/a.git", "C:\\repos\\a.git", "C:/repos/a.git"])(
  "parseRemoteUrl takes %s for a folder",
  (url) => {
    expect(parse(url)).toBeUndefined();
  },
);

test.each([
  ["git@git.example.com:acme/skills.git", false],
  ["git@gitlab.com:acme/skills.git", true],
  ["https://bitbucket.org/acme/skills", true],
  ["https://git.example.com/group/sub/skills", true],
])("isOtherForge(%s) is %p", (url, expected) => {
  expect(isOtherForge(parse(url))).toBe(expected);
});
