/** The release that is running. */

export const VERSION = process.env.PLAN_DAG_VERSION ?? "dev";
