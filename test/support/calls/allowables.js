module.exports = ({ column, strengths, between }) => {
  const qualification = (n, r) => [
    strengths(n, r),
    column(n, (i) => 1 + (i % 3)),
    column(n, (i) => (2 * i < n ? "RTD" : "ETW")),
  ];
  const groups = (n, r) => [strengths(n, r), column(n, (i) => "AB"[i % 2])];
  return {
    "BASIS.VALUE": [36, qualification],
    "BASIS.CHECKS": [36, qualification],
    "BASIS.NORMALIZE": [100, (n, r) => [strengths(n, r), between(n, r, 2.3, 2.5), 0.2, 12]],
    "BASIS.ACCEPT": [18, (n, r) => [strengths(n, r), strengths(5, r)]],
    "GROUPS.TEST": [30, groups],
    "GROUPS.PAIRS": [30, groups],
  };
};
