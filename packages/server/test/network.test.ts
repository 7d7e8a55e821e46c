import { expect, test } from "vitest";
import { networkOf } from "../src/accounts/network";

test.each([
  ["192.0.2.1", "192.0.2.1"],
  ["::ffff:192.0.2.1", "192.0.2.1"],
  ["2001:0DB8:0:1:2:3:4:5", "2001:db8:0:1"],
  ["2001:db8::1:2:3:4:5", "2001:db8:0:1"],
  ["2001:db8::", "2001:db8:0:0"],
  ["::1", "0:0:0:0"],
  ["64:ff9b:0:0:0:0:192.0.2.1", "64:ff9b:0:0"],
  ["unknown", "unknown"],
])("%s belongs to %s", (address, network) => {
  expect(networkOf(address)).toBe(network);
});
