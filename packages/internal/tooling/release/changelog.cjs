// How changesets words a changelog: each entry as it was written, with no commit hash and no word of other packages.

exports.getReleaseLine = async ({ summary }) => `- ${summary.trim().replace(/\n(?=.)/g, "\n  ")}`;

exports.getDependencyReleaseLine = async () => "";
