import type { AroundStats } from "@outkeep/core/provenance";
import { useOptimizer } from "@outkeep/core/system";

const FEWEST_FILES = 200;
const MOST_FILES = 5000;

/**
 * In a tree of middling size, V8 spends longer optimizing `lstatSync` than the result saves, and the exit waits
 * for it. So the optimizer rests meanwhile.
 */
export const restOptimizer: AroundStats = (files, work) => {
  if (files < FEWEST_FILES || files > MOST_FILES) return work();
  useOptimizer(false);
  try {
    work();
  } finally {
    useOptimizer(true);
  }
};
