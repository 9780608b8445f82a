/** Reads without the token where it is refused. An IP allow list refuses a token even what anyone may read. */

import { DiscoverError } from "../../errors.ts";
import { repoOf } from "../../references.ts";
import type { Client } from "./client.ts";
import type { Reader } from "./reader.ts";
import { restReader } from "./rest/index.ts";

export const withoutToken = (client: Client): Client => ({
  ...client,
  token: undefined,
  howToLogIn: "The token is refused here; use one that the organisation accepts, from an address that it allows.",
});

/** A reader that asks a REST endpoint, with no token, for the records of other repositories that it was refused. */
export function readingRefused(reader: Reader, endpoint: string): Reader {
  const { tracker, client, home, withPrs } = reader;
  const anonymous = restReader({ tracker, home, withPrs, client: withoutToken(client) }, endpoint);
  return {
    ...reader,
    async readItems(keys) {
      await reader.readItems(keys);
      // A refusal at home starts the whole run again without the token, so that links and comments are read too.
      for (const key of keys.filter((each) => reader.isRefused(each) && repoOf(each) !== home.name.toLowerCase())) {
        const reason = tracker.unreadable.get(key) ?? "";
        await anonymous.readItems([key]).catch((error) => {
          if (!(error instanceof DiscoverError)) throw error;
        });
        if (tracker.items.get(key)?.isBrief === false) tracker.unreadable.delete(key);
        else tracker.unreadable.set(key, reason);
      }
    },
  };
}
