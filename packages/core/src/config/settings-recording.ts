import { flag, list, type Setting, size } from "./setting";

const lowerOnly = (setting: Setting<number>): Setting<number> => ({ ...setting, narrow: Math.min });

const onlyToward = (safe: boolean): Setting<boolean> => ({
  ...flag(true),
  narrow: (user, project) => (project === safe ? safe : user),
});

const growOnly = (setting: Setting<readonly string[]>): Setting<readonly string[]> => ({
  ...setting,
  narrow: (user, project) => [...new Set([...user, ...project])],
});

/** Commands whose purpose is to print a secret. */
const PRINT_SECRETS = [
  ...["pass", "gopass", "passage", "op", "bw", "rbw", "lpass", "keepassxc-cli", "secret-tool", "vault", "oathtool"],
  ...["gpg", "gpg2"].flatMap((gpg) => ["-d", "--decrypt", "--export-secret-keys"].map((flag) => `${gpg} ${flag}`)),
  ...["age -d", "age --decrypt", "age-keygen", "sops -d", "sops --decrypt", "sops decrypt", "ansible-vault view"],
  ...["security find-generic-password", "security find-internet-password", "gh auth token", "git credential"],
  ...["aws secretsmanager", "aws configure export-credentials", "gcloud auth print-access-token", "gcloud secrets"],
  ...["kubectl get secret", "kubectl get secrets", "az account get-access-token"],
];

/** Editors and viewers, which are opened to look at something and make no output of their own. */
const VIEWERS = "vi vim nvim view vimdiff nano pico micro hx emacs emacsclient code sudoedit less more most man".split(
  " ",
);

/** What is recorded. A project may narrow most of these. */
export const recordingSettings = {
  maxSize: lowerOnly(size("4G")),
  record: onlyToward(false),
  autoMaxSize: lowerOnly(size("64M")),
  ignoreCommands: growOnly(list(PRINT_SECRETS)),
  ignoreFolders: growOnly(list(["~/.gnupg", "~/.password-store", "~/.ssh"])),
  mask: onlyToward(true),
  savePaged: onlyToward(false),
  saveSessions: list([]),
  viewers: list(VIEWERS),
};
