# pre-commit puts unstaged work aside, so these see only what is staged. They take the files that it
# names, which makes `--all-files` work, and `--force-exclude` drops those that the project does not
# format. exfmt starts its own threads, so one process is enough.
- id: exfmt
  name: exfmt format
  description: Format Elixir files and HEEx templates
  entry: exfmt format --force-exclude
  language: node
  files: \.(exs?|heex|md|markdown|livemd)$
  require_serial: true
- id: exfmt-check
  name: exfmt check
  description: Refuse Elixir files and HEEx templates that are not formatted
  entry: exfmt check --force-exclude
  language: node
  files: \.(exs?|heex|md|markdown|livemd)$
  require_serial: true
