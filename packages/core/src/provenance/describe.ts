import type { ExitStatus } from "../system";

export function describeEnd({ exitCode, signal }: ExitStatus): string {
  if (signal !== null) return `killed by ${signal}`;
  return exitCode === null ? "status unknown" : `exit ${exitCode}`;
}

export function describeDuration(ms: number): string {
  if (ms < 59_950) return ms < 1000 ? `${ms}ms` : `${(ms / 1000).toFixed(1)}s`;
  const seconds = Math.round(ms / 1000);
  const minutes = Math.floor(seconds / 60);
  return minutes < 60 ? `${minutes}m ${seconds % 60}s` : `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
}
