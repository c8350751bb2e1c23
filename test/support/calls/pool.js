const { pooledCoupons } = require("../pooled-coupons");

const VOLUME = [
  ["s1", "s2", "volume"],
  [300, 0, 200],
];
const SURFACE = [
  ["s1", "s2", "area"],
  [320, 100, 80],
];

module.exports = () => ({
  "PART.POOL": [60, (n, random) => [...pooledCoupons(Math.max(n, 60), random), null, VOLUME, SURFACE]],
});
