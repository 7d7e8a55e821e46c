// A real pipeline, logged without --trace: reads are aligned to a reference, and variants are called from them.
import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { logBox } from "./support";

const STEPS = [
  "bwa index ref.fa",
  "samtools faidx ref.fa",
  "bwa mem ref.fa reads.fq > aln.sam",
  "samtools sort -o aln.bam aln.sam",
  "samtools index aln.bam",
  "bcftools mpileup -f ref.fa -r chr1 -o pile.vcf aln.bam",
  "bcftools call -mv -o all.vcf pile.vcf",
  "bgzip all.vcf",
  "tabix -p vcf all.vcf.gz",
  "bcftools view -r chr1:1-1000 -Oz -o calls.vcf.gz all.vcf.gz",
];

/** A reference of 2,000 bases, and reads of a sample that differs from it at 501 and 1501. */
function writeData(box) {
  const bytes = createHash("shake256", { outputLength: 2000 }).update("reference").digest();
  const [reference, sample] = [[], [500, 1500]].map((changed) =>
    Array.from(bytes, (byte, at) => "ACGT"[(byte + Number(changed.includes(at))) % 4]).join(""),
  );
  box.write("ref.fa", `>chr1\n${reference}\n`);
  const read = (_, at) => `@r${at}\n${sample.slice(at * 10, at * 10 + 100)}\n+\n${"I".repeat(100)}\n`;
  box.write("reads.fq", Array.from({ length: 190 }, read).join(""));
}

test("ten steps of bwa, samtools, bcftools and tabix are drawn and replayed", async () => {
  const box = logBox();
  writeData(box);
  const logged = await box.sh(`set -e\n${STEPS.map((step) => `outkeep log ${step}`).join("\n")}`);
  expect(logged.code, logged.stderr).toBe(0);

  expect(await box.tree("aln.sam")).toMatch(/ref\.fa\.amb, .*ref\.fa\.sa {2}\(probable inputs\)\n.*\$ bwa index/);

  await box.ok("outkeep why calls.vcf.gz --format html > how.html");
  const page = box.read("how.html");
  const commands = Array.from(page.matchAll(/<a class="node command[^>]*><title>([^<]*)/g), ([, line]) => line);
  expect(commands).toEqual(STEPS.map((step) => step.replace(">", "&#62;")));
  expect(page).toContain('class="edge guess"');
  expect(page).toContain("[bwa_index] Pack FASTA");

  // bcftools writes the time, to the second, into a header. Another time zone makes sure that it is another.
  const { code, stdout } = await box.sh("TZ=UTC-5 outkeep replay calls.vcf.gz --in ../again <<< y");
  const outcomes = Array.from(stdout.matchAll(/^(same|[A-Z]{7}) +(\S+)/gm), ([, outcome, name]) => [name, outcome]);
  expect(Object.fromEntries(outcomes), stdout).toMatchObject({
    ...{ "ref.fa.bwt": "same", "ref.fa.fai": "same", "aln.sam": "same", "aln.bam": "same", "aln.bam.bai": "same" },
    ...{ "pile.vcf": "same", "all.vcf": "DIFFERS", "all.vcf.gz": "DIFFERS", "calls.vcf.gz": "DIFFERS" },
  });
  expect(stdout).toMatch(
    /calls\.vcf\.gz {2}\(unpacked, in 2 of \d+ lines; line \d+ is now: ##bcftools_callCommand=.*Date=/,
  );
  expect(stdout).toMatch(/The first to diverge was step 7 \(\w+: bcftools call /);
  expect(code).toBe(1);

  const undated = async (folder) => (await box.ok(`zcat ${folder}/calls.vcf.gz`)).replace(/; Date=.*/g, "");
  expect(await undated("../again")).toBe(await undated("."));
  expect((await undated("../again")).match(/^chr1\t\d+/gm)).toEqual(["chr1\t501"]);
});
