// In place of stdlib's module of this name, whose fallback for engines before ES5 would add 2 kB to functions.js.
module.exports = Object.defineProperty;
