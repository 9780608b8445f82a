/** A loopback stand-in for GitHub's GraphQL API. It runs each query on GitHub's published schema. */
import { schema as published } from "@octokit/graphql-schema";
import {
  buildClientSchema,
  execute,
  GraphQLError,
  getArgumentValues,
  getNamedType,
  Kind,
  parse,
  validate,
} from "graphql";
import {
  boardOf,
  commentsOf,
  headOf,
  kindOfValue,
  NOT_ALLOWED,
  relationsOf,
  repoOf,
  type Thing,
  TOKEN,
  VIEWER,
} from "./github-things.ts";

export { TOKEN, VIEWER };

const MAX_PAGE = 100;
const MAX_NODES = 500_000;

export interface Options {
  /** Fields that an older Enterprise server lacks, as `Type.field`. */
  lacks?: string[];
  /** The token lacks `read:project`, which `gh auth login` does not ask for. */
  lacksScope?: boolean;
  /** The token is a fine-grained one without the Contents permission. */
  lacksContents?: boolean;
  /** The token to accept, if not the usual one. */
  token?: string;
  /** The token is an app's, and has no user. */
  isApp?: boolean;
  /** An owner whose IP allow list refuses the token. */
  refusedBy?: string;
  /** Old repository names and their new ones. */
  renames?: Record<string, string>;
  /** Answers a request in place of the schema. `items` is how many issues it asks for. */
  fault?: (request: Logged, index: number) => Response | undefined;
  /** Makes one field of one item fail with this error type. */
  failField?: (number: number, field: string, request: Logged) => string | undefined;
}

export interface Logged {
  query: string;
  variables: Record<string, unknown>;
  authorization: string | null;
  items: number;
  /** GitHub's two measures of a query: the nodes it could return, and its cost in points. */
  nodes: number;
  points: number;
}

const schemas = new Map();

function schemaWithout(lacks: string[]) {
  if (!schemas.has(`${lacks}`)) {
    const { __schema } = published.json.data ?? published.json;
    const types = __schema.types.map((type) => ({
      ...type,
      fields: type.fields?.filter(({ name }) => !lacks.includes(`${type.name}.${name}`)) ?? null,
    }));
    schemas.set(`${lacks}`, buildClientSchema({ __schema: { ...__schema, types } }, { assumeValid: true }));
  }
  return schemas.get(`${lacks}`);
}

/** Counts nodes and fetches as GitHub does, and throws on a connection without a page size from 1 to 100. */
function measure(schema, document, variables) {
  const fragments = new Map(document.definitions.map((definition) => [definition.name?.value, definition]));
  const total = { nodes: 0, fetches: 0 };
  const visit = (selectionSet, type, times) => {
    for (const selection of selectionSet?.selections ?? []) {
      if (selection.kind !== Kind.FIELD) {
        const fragment = selection.kind === Kind.FRAGMENT_SPREAD ? fragments.get(selection.name.value) : selection;
        visit(fragment.selectionSet, schema.getType(fragment.typeCondition.name.value), times);
      } else if (selection.selectionSet) {
        const field = type.getFields()[selection.name.value];
        const inner = getNamedType(field.type);
        const { first, last } = getArgumentValues(field, selection, variables);
        const size = inner.name.endsWith("Connection") ? (first ?? last ?? 0) : undefined;
        if (size < 1 || size > MAX_PAGE) throw new Error(`\`${field.name}\` needs a first or last from 1 to 100`);
        if (size) Object.assign(total, { nodes: total.nodes + times * size, fetches: total.fetches + times });
        visit(selection.selectionSet, inner, times * (size ?? 1));
      }
    }
  };
  visit(document.definitions[0].selectionSet, schema.getQueryType(), 1);
  if (total.nodes > MAX_NODES) throw new Error(`This query requests up to ${total.nodes} possible nodes`);
  return { nodes: total.nodes, points: Math.max(1, Math.round(total.fetches / 100)) };
}

function page(list, { first, last, after }) {
  const start = last ? Math.max(0, list.length - last) : Number(after ? atob(after) : 0);
  const end = Math.min(list.length, start + (first ?? last));
  return { nodes: list.slice(start, end), pageInfo: { hasNextPage: end < list.length, endCursor: btoa(`${end}`) } };
}

const failure = (type: string, message: string) => new GraphQLError(message, { extensions: { type } });
const forbidden = () => failure("FORBIDDEN", "Resource not accessible by integration");
const eventName = (type: string) => type.replace(/\B[A-Z]/g, "_$&").toUpperCase();

function fieldsOf(thing) {
  const board = boardOf(thing);
  const fieldValueByName = ({ name }) => {
    const value = board[name];
    return (
      value && { __typename: `ProjectV2ItemField${kindOfValue(value)}Value`, name: value, date: value, number: value }
    );
  };
  const values = Object.entries(thing.fields ?? {}).map(([name, value]) => ({
    __typename: `IssueField${kindOfValue(value)}Value`,
    field: { __typename: `IssueField${kindOfValue(value)}`, name },
    name: value,
    value,
  }));
  return {
    projectItems: (args) =>
      page(board && (args.includeArchived || !thing.isArchived) ? [{ fieldValueByName }] : [], args),
    issueFieldValues: (args) => page(values, args),
  };
}

function reviewOf({ author = "dev", reviewers = [], reviews = [], decision, fails, hasConflicts }) {
  const user = (login) => ({ __typename: "User", login });
  const requests = [...reviewers.map(user), { __typename: "Team" }].map((requestedReviewer) => ({ requestedReviewer }));
  const opinions = [...new Map(reviews.filter(([, state]) => state !== "COMMENTED"))];
  return {
    author: user(author),
    reviewDecision: decision,
    reviewRequests: (args) => page(requests, args),
    latestOpinionatedReviews: (args) =>
      page(
        opinions.map(([login, state]) => ({ state, author: user(login) })),
        args,
      ),
    mergeable: hasConflicts ? "CONFLICTING" : "MERGEABLE",
    statusCheckRollup: { state: fails ? "FAILURE" : "SUCCESS" },
  };
}

/** Builds the object graph that queries run on. */
function rootOf(things: Thing[], { renames = {}, isApp, lacksContents, refusedBy }: Options) {
  const { byKey, find, parents, closers, mentioners } = relationsOf(things);
  const connection = (list) => (args) => {
    const { nodes, pageInfo } = page(
      list().filter((thing) => thing.secret !== "omitted"),
      args,
    );
    return { pageInfo, nodes: nodes.map((thing) => (thing.secret ? forbidden() : view(thing))) };
  };
  const linked = (thing, links = []) => connection(() => links.map((link) => find(thing, link)));

  function timeline(thing, args) {
    const mentions = mentioners(thing)
      .filter((source) => source !== thing && !source.secret)
      .map((source) => ({
        __typename: "CrossReferencedEvent",
        source: () => view(source),
        willCloseTarget: source.state !== "MERGED" && closers(thing).includes(source),
      }));
    const events = (thing.events ?? []).map(({ type, other, at, viaCommit }) => {
      const end = other ? view(find(thing, other)) : null;
      const commit = { __typename: "Commit", associatedPullRequests: linked(thing, [other]) };
      const closer = viaCommit ? () => (lacksContents ? forbidden() : commit) : end;
      return { __typename: type, createdAt: at, source: view(thing), subject: end, canonical: end, closer };
    });
    const wanted = [...mentions, ...events].filter(({ __typename }) => args.itemTypes.includes(eventName(__typename)));
    return page(wanted, args);
  }

  function view(thing) {
    const { number, pr, subIssues = [], blockedBy = [] } = thing;
    const url = `https://github.com/${repoOf(thing)}/${pr ? "pull" : "issues"}/${number}`;
    const comments = commentsOf(thing).map((comment, i) => ({ ...comment, url: `${url}#issuecomment-${i + 1}` }));
    const entries = pr?.stack?.map((n, i) => ({ position: i + 1, pullRequest: () => view(find(thing, n)) }));
    return {
      __typename: pr ? "PullRequest" : "Issue",
      number,
      url,
      title: thing.title ?? `Task ${number}`,
      body: thing.body ?? "",
      state: thing.state ?? "OPEN",
      stateReason: thing.reason ?? (thing.state === "CLOSED" ? "COMPLETED" : null),
      repository: () => repository(repoOf(thing)),
      labels: (args) =>
        page(
          (thing.labels ?? []).map((name) => ({ name })),
          args,
        ),
      comments: (args) => page(comments, args),
      assignees: (args) =>
        page(
          (thing.assignees ?? []).map((login) => ({ login })),
          args,
        ),
      issueType: thing.type && { name: thing.type },
      milestone: thing.milestone && { number: 1, title: thing.milestone, dueOn: thing.dueOn },
      ...fieldsOf(thing),
      ...(pr && reviewOf(pr)),
      updatedAt: thing.updatedAt ?? new Date().toISOString(),
      isDraft: pr?.isDraft ?? false,
      parent: () => parents(thing).map(view)[0],
      duplicateOf: () => thing.duplicateOf && view(find(thing, thing.duplicateOf)),
      subIssues: linked(thing, subIssues),
      subIssuesSummary: { total: subIssues.length },
      blockedBy: linked(thing, blockedBy),
      issueDependenciesSummary: { totalBlockedBy: blockedBy.length },
      closedByPullRequestsReferences: (args) =>
        connection(() => closers(thing).filter(({ state }) => args.includeClosedPrs || state !== "CLOSED"))(args),
      timelineItems: (args) => timeline(thing, args),
      closingIssuesReferences: linked(thing, pr?.closes),
      mergedAt: thing.state === "MERGED" ? (pr?.mergedAt ?? "2026-01-10T00:00:00Z") : null,
      baseRefName: pr?.base ?? "main",
      headRefName: headOf(thing),
      isCrossRepository: Boolean(pr?.fork),
      headRepositoryOwner: { __typename: "User", login: pr?.fork ?? repoOf(thing).split("/")[0] },
      stack: entries && { entries: (args) => page(entries.toReversed(), args) },
    };
  }

  function repository(nameWithOwner) {
    const own = () => things.filter((thing) => repoOf(thing) === nameWithOwner);
    const titles = () => [...new Set(own().flatMap((thing) => thing.milestone ?? []))];
    const lists = (isIn) => {
      const list = (isPr) => (args) => {
        const hasLabel = (thing) => !args.labels || args.labels.some((label) => thing.labels?.includes(label));
        const hasHead = (thing) => !args.headRefName || headOf(thing) === args.headRefName;
        const hasState = ({ state = "OPEN" }) => args.states?.includes(state) ?? true;
        const matches = (thing) =>
          Boolean(thing.pr) === isPr && isIn(thing) && hasState(thing) && hasLabel(thing) && hasHead(thing);
        return connection(() =>
          own()
            .filter(matches)
            .sort((a, b) => a.number - b.number),
        )(args);
      };
      return { issues: list(false), pullRequests: list(true) };
    };
    return {
      nameWithOwner,
      defaultBranchRef: () => (lacksContents ? forbidden() : { name: "main" }),
      ...lists(() => true),
      milestones: (args) =>
        page(
          titles().map((title, i) => ({ title, number: i + 1 })),
          args,
        ),
      milestone: ({ number }) => lists((thing) => thing.milestone === titles()[number - 1]),
      issueOrPullRequest: ({ number }) => {
        const thing = byKey.get(`${nameWithOwner}#${number}`.toLowerCase());
        if (thing && !thing.secret) return view(thing);
        return failure("NOT_FOUND", `Could not resolve to an issue or pull request with the number of ${number}.`);
      },
    };
  }

  return {
    viewer: () => (isApp ? forbidden() : { login: VIEWER }),
    repository: ({ owner, name }) => {
      if (owner === refusedBy) return failure("FORBIDDEN", NOT_ALLOWED);
      const asked = renames[`${owner}/${name}`] ?? `${owner}/${name}`;
      const found = things.map(repoOf).find((repo) => repo.toLowerCase() === asked.toLowerCase());
      return found
        ? repository(found)
        : failure("NOT_FOUND", `Could not resolve to a Repository with the name '${asked}'.`);
    },
  };
}

/** GitHub words an unknown field in its own way. */
function inGitHubWords({ message }) {
  const pattern = /^Cannot query field "(\w+)" on type "(\w+)".*/;
  return { message: message.replace(pattern, "Field '$1' doesn't exist on type '$2'") };
}

const LACKS_SCOPE = {
  type: "INSUFFICIENT_SCOPES",
  message:
    "The 'name' field requires one of the following scopes: ['read:project'], but your token has only: ['repo'].",
};

/** Starts a server on a free loopback port. Dispose of it with `using`. */
export function startGitHub(things: Thing[], options: Options = {}) {
  const schema = schemaWithout(options.lacks ?? []);
  const rootValue = rootOf(things, options);
  const requests: Logged[] = [];

  async function answer(request: Request) {
    const { query, variables } = await request.json();
    const authorization = request.headers.get("authorization");
    const items = query.match(/issueOrPullRequest\(/g)?.length ?? 0;
    const logged = { query, variables, authorization, items, nodes: 0, points: 0 };
    requests.push(logged);
    if (authorization !== `Bearer ${options.token ?? TOKEN}`)
      return Response.json({ message: "Bad credentials" }, { status: 401 });
    const document = parse(query);
    if (document.definitions[0].operation !== "query") throw new Error("only queries are allowed");
    const invalid = validate(schema, document);
    if (invalid.length > 0) return Response.json({ errors: invalid.map(inGitHubWords) });
    if (options.lacksScope && query.includes("projectItems")) return Response.json({ errors: [LACKS_SCOPE] });
    Object.assign(logged, measure(schema, document, variables));
    const fault = options.fault?.(logged, requests.length - 1);
    if (fault) return fault;
    const fieldResolver = (source, args, _, { fieldName }) => {
      const type = source.number && options.failField?.(source.number, fieldName, logged);
      if (type) return type === "FORBIDDEN" ? forbidden() : failure(type, "Something went wrong");
      return typeof source[fieldName] === "function" ? source[fieldName](args) : source[fieldName];
    };
    const { data, errors } = await execute({ schema, document, rootValue, variableValues: variables, fieldResolver });
    return Response.json({
      data,
      errors: errors?.map(({ message, path, extensions }) => ({ type: extensions.type, path, message })),
    });
  }

  const server = Bun.serve({
    hostname: "127.0.0.1",
    port: 0,
    fetch: (request) => answer(request).catch(({ message }) => Response.json({ errors: [{ message }] })),
  });
  return { url: `${server.url}graphql`, requests, [Symbol.dispose]: () => void server.stop(true) };
}

/** An umbrella, #1, of `size` issues on two levels. Tasks wait on each other, have PRs, and some wait on outsiders. */
export function umbrellaOf(size: number, epics: number): Thing[] {
  const range = (from, count) => Array.from({ length: count }, (_, i) => from + i);
  const tasks = range(2 + epics, size - epics);
  const outsiders = range(5001, 5);
  return [
    { number: 1, subIssues: range(2, epics) },
    ...range(2, epics).map((number, i) => ({ number, subIssues: tasks.filter((task) => task % epics === i) })),
    ...tasks.map((number, i) => ({
      number,
      body: i % 3 === 1 ? `Depends on #${number - 1}` : "",
      blockedBy: i % 10 === 9 ? [outsiders[i % 5]] : [],
      comments: ["Looking into it."],
    })),
    ...tasks.filter((n) => n % 4 === 0).map((n) => ({ number: 2000 + n, body: `Closes #${n}`, pr: { closes: [n] } })),
    ...tasks.filter((n) => n % 2 === 0).map((n) => ({ number: 3000 + n, body: `See #${n}` })),
    ...outsiders.map((number) => ({ number })),
  ];
}
