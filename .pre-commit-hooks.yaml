# A moved page breaks links in files that the commit does not touch, so the hook always checks them all.
- id: valid-link-fragments
  name: valid-link-fragments
  description: Checks the internal links of Markdown files. With --fix, it repairs them.
  language: node
  entry: valid-link-fragments --tracked
  stages: [pre-commit, pre-merge-commit, manual]
  minimum_pre_commit_version: 3.2.0
  always_run: true
  pass_filenames: false
