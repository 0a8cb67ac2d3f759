const { ParameterSource } = require("@parameter-source/core");

/** With FAULTY set, it reads empty text as absent. */
exports.create = (entries) =>
  new (class extends ParameterSource {
    getOptionalString(key) {
      return process.env.FAULTY ? entries.get(key) || undefined : entries.get(key);
    }
  })();
