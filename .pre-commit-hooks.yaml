# A moved page breaks links in files that the commit does not touch, so the hook always checks them all.
- id: valid-link-fragments
  name: valid-link-fragments
  description: Checks the internal links of Markdown files. With --fix, it repairs them.
  language: node
  entry: valid-link-fragments
  always_run: true
  pass_filenames: false
