/** A loopback stand-in for GitHub's REST API. It checks each request and answer against GitHub's own description. */
import assert from "node:assert/strict";
import { boardOf, headOf, kindOfValue, NOT_ALLOWED, repoOf, type Thing, TOKEN, VIEWER } from "./github-things.ts";
import { filled, violations } from "./openapi.ts";
import { isOpen, recordsOf, repositoryOf, userOf } from "./rest-records.ts";

export interface RestOptions {
  /** As for the GraphQL server. */
  lacks?: string[];
  renames?: Record<string, string>;
  isApp?: boolean;
  lacksScope?: boolean;
  refusedBy?: string;
  /** The repositories belong to a user, and not to an organisation. */
  isUsers?: boolean;
  /** The token to accept, if not the usual one. */
  token?: string;
  /** Only a token may read the repositories. */
  isPrivate?: boolean;
  /** Timelines have no cross-references, as is reported of fine-grained tokens. */
  hidesMentions?: boolean;
  /** It is Claude Code's proxy, which refuses GraphQL and paths with a repository's id. */
  isCloudProxy?: boolean;
  /** The requests that are left of the hour, and the seconds until it ends. */
  remaining?: number;
  resetIn?: number;
  /** The most entries in a page, if fewer than GitHub's 100. */
  maxPage?: number;
  /** Answers a request in place of the server, unchecked. */
  fault?: (path: string, index: number) => Response | undefined;
}

const REPO = "/repos/{owner}/{repo}";
const ISSUE = `${REPO}/issues/{issue_number}`;

const refusal = (status, message, headers = {}) => ({ status, body: { message }, headers });
const NOT_FOUND = refusal(404, "Not Found");
const same = (a, b) => a?.toLowerCase() === b?.toLowerCase();

/** Each route's answer, or nothing for 404. A list comes whole, as `[entries, view]`. */
function routesOf(things: Thing[], options: RestOptions) {
  const { issue, pull, comments, timeline, issuesAt } = recordsOf(things, options);
  const has = (field) => !options.lacks?.includes(field) || undefined;
  const titles = (own) => [...new Set(own.flatMap(({ milestone }) => milestone ?? []))];
  const newestFirst = (own, query) =>
    own.filter((thing) => query.get("state") === "all" || isOpen(thing)).sort((a, b) => b.number - a.number);
  const matches = (thing, query, own) =>
    (query.get("labels")?.split(",") ?? []).every((name) => thing.labels?.some((label) => same(label, name))) &&
    (!query.has("milestone") || thing.milestone === titles(own)[query.get("milestone") - 1]);
  const labelOf = (thing) => `${thing.pr.fork ?? repoOf(thing).split("/")[0]}:${headOf(thing)}`;
  const stackEntry = (number) => filled("pull-request-stack-pull-request", { number });
  return {
    [REPO]: ({ repo }) => repositoryOf(repo, "full-repository"),
    [`${REPO}/issues`]: ({ own, query }) => [newestFirst(own, query).filter((t) => matches(t, query, own)), issue],
    [`${REPO}/issues/comments`]: ({ own }) => [own.flatMap(comments).reverse()],
    [`${REPO}/milestones`]: ({ own }) => [
      titles(own),
      (title) => filled("milestone", { title, number: titles(own).indexOf(title) + 1 }),
    ],
    [`${REPO}/pulls`]: ({ own, query }) => [
      newestFirst(own, query).filter((thing) => thing.pr && same(labelOf(thing), query.get("head") ?? labelOf(thing))),
      pull,
    ],
    [ISSUE]: ({ thing }) => issue(thing),
    [`${ISSUE}/comments`]: ({ thing }) => [comments(thing)],
    [`${ISSUE}/timeline`]: ({ thing }) => [timeline(thing)],
    [`${ISSUE}/sub_issues`]: ({ thing }) => has("Issue.subIssues") && [issuesAt(thing, thing.subIssues), issue],
    [`${ISSUE}/dependencies/blocked_by`]: ({ thing }) =>
      has("Issue.blockedBy") && [issuesAt(thing, thing.blockedBy), issue],
    [`${REPO}/pulls/{pull_number}`]: ({ thing }) => thing.pr && pull(thing, "pull-request"),
    // A stack has its lowest pull request's number here, and a commit has its pull request's.
    [`${REPO}/stacks/{stack_number}`]: ({ thing }) =>
      filled("pull-request-stack-minimal", { pull_requests: thing.pr.stack.map(stackEntry) }),
    [`${REPO}/commits/{commit_sha}/pulls`]: ({ thing }) => [[thing], pull],
    [`${REPO}/pulls/{pull_number}/reviews`]: ({ thing }) => [
      thing.pr.reviews ?? [],
      ([login, state]) => filled("pull-request-review", { user: userOf(login), state }),
    ],
    [`${REPO}/commits/{ref}/check-runs`]: ({ thing }) => ({
      total_count: 1,
      check_runs: [filled("check-run", { conclusion: thing.pr.fails === "check" ? "failure" : "success" })],
    }),
    [`${REPO}/commits/{ref}/status`]: ({ thing }) =>
      filled("combined-commit-status", {
        statuses: [filled("simple-commit-status", { state: thing.pr.fails === "status" ? "error" : "pending" })],
      }),
  };
}

/** The owner's one board, by the end of each route. An item has only the fields that were asked for. */
function boardRoutesOf(things: Thing[], options: RestOptions) {
  const { issue } = recordsOf(things, options);
  const onBoard = things.filter(boardOf);
  const names = [...new Set(["Title", "Status", ...onBoard.flatMap((thing) => Object.keys(boardOf(thing)))])];
  const fields = names.map((name, id) => filled("projects-v2-field", { id, name }));
  const shown = (value = null) =>
    value && kindOfValue(value) === "SingleSelect" ? { id: "a1", name: { raw: value, html: value } } : value;
  const itemOf = (thing, ids) =>
    filled("projects-v2-item-with-content", {
      content: issue(thing),
      archived_at: thing.isArchived ? "2026-01-01T00:00:00Z" : null,
      fields: ids.map((id) => ({ id: Number(id), name: names[id], value: shown(boardOf(thing)[names[id]]) })),
    });
  return {
    "": () => [[filled("projects-v2", { number: 1 })]],
    "/{project_number}/fields": () => [fields],
    "/{project_number}/items": (query) => [onBoard, (thing) => itemOf(thing, query.get("fields").split(","))],
  };
}

/** Starts a server on a free loopback port. Disposing of it, with `using`, throws if the description was broken. */
export function startRest(things: Thing[], options: RestOptions = {}) {
  const { token = TOKEN, renames = {}, resetIn = 3000, maxPage = 100 } = options;
  const routes = routesOf(things, options);
  const byRepo = Map.groupBy(things, repoOf);
  const repos = [...byRepo.keys()];
  const requests: { path: string; authorization: string | null; status?: number }[] = [];
  const broken: string[] = [];
  const hour = { remaining: options.remaining, reset: undefined };

  /** Spends one request of the hour, if one is left. */
  function spend(limit) {
    const now = Date.now() / 1000;
    if (now >= hour.reset) Object.assign(hour, { remaining: limit, reset: Math.ceil(now) + 3600 });
    hour.reset ??= Math.ceil(now) + resetIn;
    hour.remaining ??= limit;
    const isAllowed = hour.remaining > 0;
    if (isAllowed) hour.remaining--;
    const quota = Object.entries({ limit, ...hour }).map(([name, value]) => [`x-ratelimit-${name}`, `${value}`]);
    return { isAllowed, headers: Object.fromEntries(quota) };
  }

  function pageOf([entries, view = (entry) => entry], url, byId) {
    const size = Math.min(maxPage, Number(url.searchParams.get("per_page") ?? 30));
    const page = Number(url.searchParams.get("page") ?? 1);
    const linkTo = (number, rel) => {
      const link = new URL(`${byId}${url.search}`, url);
      link.searchParams.set("page", number);
      return `<${link}>; rel="${rel}"`;
    };
    const links = [page > 1 && linkTo(page - 1, "prev"), page * size < entries.length && linkTo(page + 1, "next")];
    const body = entries.slice((page - 1) * size, page * size).map((entry) => view(entry));
    return { status: 200, body, headers: links.some(Boolean) ? { link: links.filter(Boolean).join(", ") } : {} };
  }

  function serve(url, { route, asked, rest, number }, hasToken) {
    if (route === "/user") {
      if (options.isApp) return refusal(403, "Resource not accessible by integration");
      return hasToken
        ? { status: 200, body: filled("public-user", { login: VIEWER }) }
        : refusal(401, "Requires authentication");
    }
    if (route.includes("projectsV2")) {
      if (options.lacksScope || options.isCloudProxy)
        return refusal(403, "Resource not accessible by personal access token");
      if (route.startsWith("/users") !== Boolean(options.isUsers)) return NOT_FOUND;
      return pageOf(boardRoutesOf(things, options)[rest](url.searchParams), url, url.pathname);
    }
    if (hasToken && asked.startsWith(`${options.refusedBy}/`)) return refusal(403, NOT_ALLOWED);
    const repo = repos.find((name) => same(name, renames[asked] ?? asked));
    if (!repo || (options.isPrivate && !hasToken)) return NOT_FOUND;
    const byId = `/repositories/${repos.indexOf(repo)}${rest}`;
    const movedTo = (path) => refusal(301, "Moved Permanently", { location: `${url.origin}${path}${url.search}` });
    if (renames[asked]) return movedTo(byId);
    const moved = things.find(({ movedFrom }) => same(movedFrom, `${repo}#${number}`));
    if (moved) return movedTo(`/repos/${repoOf(moved)}/issues/${moved.number}`);
    const own = byRepo.get(repo).filter(({ secret }) => !secret);
    const thing = own.find((each) => each.number === number);
    const body = (thing || !number) && routes[route]({ repo, own, thing, query: url.searchParams });
    if (!body) return NOT_FOUND;
    return Array.isArray(body) ? pageOf(body, url, byId) : { status: 200, body };
  }

  function routeOf(path) {
    if (path === "/user") return { route: path };
    const [, kind, within] = /^\/(orgs|users)\/[^/]+\/projectsV2(.*)$/.exec(path) ?? [];
    if (kind) {
      const rest = within.replace(/\d+/, "{project_number}");
      return { route: `/${kind}/{${kind === "orgs" ? "org" : "username"}}/projectsV2${rest}`, rest };
    }
    const [, named, id, rest] = /^\/(?:repos\/([^/]+\/[^/]+)|repositories\/(\d+))(.*)$/.exec(path);
    const route = Object.keys(routes).find(
      (key) => key.replace(REPO, "").replace(/{\w+}/, "N") === rest.replace(/\d+/, "N"),
    );
    return { route, asked: named ?? repos[id], rest, number: Number(/\d+/.exec(rest)?.[0]) };
  }

  function answer(request: Request, url: URL, authorization) {
    const fault = options.fault?.(url.pathname, requests.length - 1);
    if (fault) return fault;
    if (options.isCloudProxy && /^\/(?:graphql|repositories\/)/.test(url.pathname))
      return Response.json({ message: "Not served in this session. Use REST: repos/{owner}/{repo}." }, { status: 403 });
    assert.equal(request.method, "GET");
    if (authorization && authorization !== `Bearer ${token}`)
      return Response.json({ message: "Bad credentials" }, { status: 401 });
    const place = routeOf(url.pathname);
    const quota = spend(authorization ? 5000 : 60);
    const { status, body, headers } = quota.isAllowed
      ? serve(url, place, Boolean(authorization))
      : refusal(403, "API rate limit exceeded for 203.0.113.1.");
    broken.push(...violations(place.route, url.searchParams, status, body));
    return Response.json(body, { status, headers: { ...quota.headers, ...headers } });
  }

  const server = Bun.serve({
    hostname: "127.0.0.1",
    port: 0,
    fetch(request) {
      const url = new URL(request.url);
      const logged = { path: `${url.pathname}${url.search}`, authorization: request.headers.get("authorization") };
      requests.push(logged);
      const response = answer(request, url, logged.authorization);
      logged.status = response.status;
      return response;
    },
    error(error) {
      broken.push(error.stack);
      return new Response("", { status: 400 });
    },
  });
  return {
    url: server.url.origin,
    requests,
    [Symbol.dispose]() {
      server.stop(true);
      assert.deepEqual([...new Set(broken)], []);
    },
  };
}
