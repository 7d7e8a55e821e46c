// The settings, and the files that they come from.

export { type Config, type ConfigOptions, configFiles, loadConfig, userConfigFiles } from "./load";
export type { EmailNotifier, Notifier, WebhookNotifier } from "./notifiers";
export { forbidsPush, pushBanAt } from "./push-ban";
export { readConfigFile } from "./read";
export type { Setting } from "./setting";
export { SETTINGS, type SettingName, type Settings } from "./settings";
export { shellSettings } from "./settings-shell";
export { formatSize, parseDuration, parseSize } from "./units";
