module.exports = ({ strengths }) => ({
  "DATA.READ": [30, (n, random) => [strengths(n, random)]],
});
