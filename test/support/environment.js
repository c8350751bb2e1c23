// Jest's Node environment, with an ordinary global object. Jest's own is a proxy, through which every use of a name
// such as Math or Uint8Array must pass, and numerical code then runs up to ten times slower.
const vm = require("node:vm");
const { TestEnvironment } = require("jest-environment-node");

module.exports = class extends TestEnvironment {
  constructor(...settings) {
    const { createContext } = vm;
    vm.createContext = () => createContext(vm.constants.DONT_CONTEXTIFY);
    try {
      super(...settings);
    } finally {
      vm.createContext = createContext;
    }
  }
};
