import type { Configs } from "../manifests/configs.ts";
import type { Plugin } from "../manifests/plugins.ts";
import { CATALOGUE_FIELD, isSameSlot, type Slot, slotIn } from "../manifests/slots.ts";
import { type History, valuesAt } from "./history.ts";
import { type Candidates, firstVersioned, isPackage } from "./members.ts";
import { highest, isVersion } from "./semver.ts";
import { isPlain, pluginSeries, type Series } from "./tag-forms.ts";

// Which version is the collection's, and which plugins share it. Both are read from what the maintainers have done.

/** What is known of a repository's versions. */
export type Evidence = {
  configs: Configs;
  /** The root's version files. */
  candidates: Candidates;
  /** The plugins that users can install, apart from the root. */
  offered: Plugin[];
  series: Series[];
  history: History;
};

// With no tag to confirm them, only these are sure to be about the skills rather than about some tool beside them.
const OWN_VERSION_FILE = /^(package\.json|SKILL\.md|\.?version(\.\w+)?)$/i;

const versionOf = (plugin: Plugin) => firstVersioned(plugin.slots)?.committed;

/** Whether one of `series` ends in the slot's version or, as between a release commit and its tag, in the one before. */
function isTagged(slot: Slot | undefined, series: Series[], history: History): boolean {
  const has = (wanted: unknown) =>
    series.some(({ latest, tags }) => latest.version === wanted || highest(tags)?.version === wanted);
  return slot !== undefined && series.length > 0 && (has(slot.committed) || has(history(slot)?.previous));
}

/** The one plugin that a repository offers, when its root is not offered too. */
export function solePlugin({ configs, offered }: Evidence): Plugin | undefined {
  const isOne = offered.every(({ names }) => names.some((name) => offered[0]?.names.includes(name)));
  return isOne && configs.top.entries.length === 0 ? offered[0] : undefined;
}

/** The version of plugins that are released as the whole repository. */
function findPluginLead(evidence: Evidence): Slot | undefined {
  const { configs, offered, series, history } = evidence;
  const plain = series.filter(isPlain);
  const sole = firstVersioned(solePlugin(evidence)?.slots ?? []);
  if (sole) {
    const isAnothers = evidence.candidates.others.some(
      (slot) => slot.committed !== sole.committed && isTagged(slot, plain, history),
    );
    return isAnothers && !isTagged(sole, plain, history) ? undefined : sole;
  }
  if (configs.top.entries.some(({ name }) => !offered.some(({ names }) => names.includes(name)))) return undefined;

  const untagged = offered.filter((plugin) => !pluginSeries(series, plugin));
  const leads = untagged.flatMap(({ slots }) => firstVersioned(slots) ?? []);
  const [first] = leads;
  const isOneVersion =
    untagged.length === offered.length && leads.every(({ committed }) => committed === first?.committed);
  if (isOneVersion && offered.every(({ folder }) => folder === ".")) return first;
  const moved = leads.filter((slot) => history(slot)?.previous);
  const hasMovedAsOne =
    isOneVersion && moved.length > 1 && moved.every((slot) => history(slot)?.commit === history(moved[0])?.commit);
  // One plugin among many may have a tag's number by chance.
  const tagged = moved.filter((slot) => isTagged(slot, plain, history));
  return hasMovedAsOne ? moved[0] : tagged.length * 2 > leads.length ? tagged[0] : undefined;
}

function chooseLead(evidence: Evidence): Slot | undefined {
  const { candidates, series, history } = evidence;
  const sure = firstVersioned(candidates.bound) ?? findPluginLead(evidence);
  if (sure) return sure;
  const unsure = [...candidates.hosts, ...candidates.others].filter(({ committed }) => isVersion(committed));
  const isUsual = (slot: Slot) =>
    candidates.hosts.includes(slot) ||
    isPackage(slot) ||
    (series.length === 0 && OWN_VERSION_FILE.test(slot.source.path));
  return unsure.find((slot) => isTagged(slot, series, history)) ?? unsure.find(isUsual);
}

/**
 * The slot whose version is the collection's. Its history tells the tags, plugins and lines that go with it. A manifest
 * that a bump created has no history, so it leaves the lead to the file that held the version before it came.
 */
export function findLead(evidence: Evidence): Slot | undefined {
  const { configs, candidates, history } = evidence;
  const leadAmong = (bound: Slot[]) => chooseLead({ ...evidence, candidates: { ...candidates, bound } });
  const committed = candidates.bound.filter(
    ({ source }) => !configs.uncommitted.some(({ file }) => file === source.file),
  );
  const lead = leadAmong(committed) ?? chooseLead(evidence);
  const past = history(lead);
  if (!past?.before || past.previous) return lead;
  const earlier = valuesAt(configs.root, past.before, committed);
  const elder = leadAmong(committed.filter((_, index) => isVersion(earlier[index])));
  return elder?.committed === lead?.committed ? elder : lead;
}

/** A marketplace's own version, if the maintainers raise it. With nothing else to go by, it is the collection's. */
export function findCatalogueLead({ configs, history }: Evidence): Slot | undefined {
  const slot = firstVersioned(configs.marketplaces.flatMap((manifest) => slotIn(manifest, CATALOGUE_FIELD)));
  return history(slot)?.previous ? slot : undefined;
}

/** Whether a plugin's last bump was the same as the collection's. */
export function hasMovedWith(lead: Slot | undefined, plugin: Plugin, history: History): boolean {
  const past = history(lead);
  if (!past?.previous) return false;
  const own = history(firstVersioned(plugin.slots));
  return own?.previous === past.previous && own.commit === past.commit;
}

/** The plugins that are released with the collection. An equal version alone may be chance, as 1.0.0 often is. */
export function findFollowers(evidence: Evidence, lead: Slot | undefined): Plugin[] {
  const { configs, candidates, offered, series, history } = evidence;
  const isDeclared = ({ slots }: Plugin) =>
    slots.some((slot) => candidates.declared.slots.some((listed) => isSameSlot(slot, listed)));
  const equal = offered.filter((plugin) => lead && versionOf(plugin) === lead.committed);
  const untagged = equal.filter((plugin) => !pluginSeries(series, plugin));
  const moved = untagged.filter((plugin) => hasMovedWith(lead, plugin, history));
  const isNewcomer = (plugin: Plugin) =>
    moved.length > 0 &&
    untagged.includes(plugin) &&
    !history(firstVersioned(plugin.slots))?.previous &&
    equal.length * 2 > offered.length;
  const isBound = (plugin: Plugin) =>
    solePlugin(evidence) !== undefined ||
    plugin.names.some((name) => configs.top.names.includes(name)) ||
    (plugin.folder === "." && untagged.includes(plugin));
  return offered.filter(
    (plugin) =>
      isDeclared(plugin) ||
      (equal.includes(plugin) && (isBound(plugin) || moved.includes(plugin) || isNewcomer(plugin))),
  );
}

/**
 * Whether the root's package.json must have the collection's version though it has another. It need not when it
 * versions something else: it has tags of its own, or it already differed before the last bump.
 */
export function isPackageBound(
  { configs, candidates, series, history }: Evidence,
  lead: Slot | undefined,
  own: Series | undefined,
): boolean {
  const slot = candidates.others.find(isPackage);
  if (!slot || !lead) return slot !== undefined;
  if (slot.committed === lead.committed || !candidates.bound.includes(lead)) return false;
  if (own?.latest.version === slot.committed) return true;
  if (series.some((each) => each !== own && each.latest.version === slot.committed)) return false;
  const past = history(lead);
  return !past?.previous || valuesAt(configs.root, past.before, [slot])[0] === past.previous;
}
