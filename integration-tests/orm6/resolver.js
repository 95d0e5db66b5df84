module.exports = require('../support/jest/resolver')(__dirname);
