import { count, duration, size } from "./setting";
import { jobSettings } from "./settings-jobs";
import { maskSettings } from "./settings-mask";
import { recordingSettings } from "./settings-recording";
import { sharingSettings } from "./settings-sharing";
import { shellSettings } from "./settings-shell";

export const SETTINGS = {
  maxAge: duration("30d"),
  maxCaptures: count(10_000),
  maxStoreSize: size("5G"),
  ...recordingSettings,
  ...maskSettings,
  ...shellSettings,
  ...jobSettings,
  ...sharingSettings,
};

export type SettingName = keyof typeof SETTINGS;

/** The values in force. Sizes are bytes, and durations milliseconds. */
export type Settings = { readonly [Name in SettingName]: (typeof SETTINGS)[Name]["fallback"] };
