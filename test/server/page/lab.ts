// A small lab's records: one person aligns reads, and another calls variants from a copy on a second host.
import { push } from "../pushing";
import { made, program, record, used } from "../records.mjs";
import type { Server } from "../support";

/** Markup, a reversal of direction, an escape, and a word wider than a phone. */
export const HOSTILE = `"><img src=x onerror=alert(1)><script>alert(2)<\u002fscript>\u202e\x07${"w".repeat(90)}`;
export const HOSTILE_SHOWN = HOSTILE.replace("\u202e", "\\u202e").replace("\x07", "\\x07");

export const LINES = {
  trim: "fastp -i s1.fastq.gz -o s1.trim.fastq.gz",
  align: "bwa mem GRCh38.fa s1.trim.fastq.gz | samtools sort -o s1.bam",
  call: "bcftools mpileup -f GRCh38.fa s1.bam | bcftools call -mv -o s1.vcf",
  plot: "Rscript plot.R s1.vcf",
};

export async function fillLab(server: Server) {
  const sequencing = await server.user({ name: "sequencing", teams: ["lab"] });
  const analysis = await server.user({ name: "analysis", teams: ["lab"] });
  const at = (folder: string, kind: typeof used, name: string, size: number) =>
    kind(`${folder}/${name}`, name, { size });
  const [runs, study] = ["/data/runs/0612", "/data/study"];
  const there = { cwd: runs, host: "sequencer", user: "sequencing", durationMs: 412_000 };
  const here = { cwd: study, host: "cluster", user: "analysis", durationMs: 95_000 };
  const reads = [at(runs, used, "s1.fastq.gz", 2.1e9), at(runs, made, "s1.trim.fastq.gz", 1.9e9), program("fastp")];
  const aligned = [
    at(runs, used, "GRCh38.fa", 3.1e9),
    at(runs, used, "s1.trim.fastq.gz", 1.9e9),
    at(runs, made, "s1.bam", 2.6e9),
  ];
  const called = [
    at(study, used, "GRCh38.fa", 3.1e9),
    at(study, used, "s1.bam", 2.6e9),
    at(study, made, "s1.vcf", 4.8e7),
  ];
  const plotted = [
    at(study, used, "plot.R", 900),
    at(study, used, "s1.vcf", 4.8e7),
    at(study, made, "depth.pdf", 52_000),
  ];
  const [, align] = await push(
    sequencing,
    "lab",
    record(0, LINES.trim, reads, there),
    record(600, LINES.align, aligned, there),
  );
  await push(analysis, "lab", record(60_000, LINES.call, called, here));

  const plot = record(61_000, LINES.plot, plotted, { ...here, exitCode: 1, durationMs: 4200 });
  const output = {
    start: "\x1b[1;32mread\x1b[0m 48211 variants\n",
    end: "\x1b[31mError:\x1b[39m no contig chrM\n",
    omittedBytes: 20_480,
  };
  await analysis.post("/commands", { team: "lab", commands: [{ record: plot, output }] });
  return { sequencing, analysis, ids: { align, plot: `${plot.id}-analysis` } };
}

export const captureOf = (command: string | null, more = {}) => ({
  ...{ command, cwd: "/data/study", host: "cluster", start: "2025-06-02T09:00:00.000Z", durationMs: 1200 },
  ...{ exitCode: 2, signal: null, notWhole: null, ...more },
});
