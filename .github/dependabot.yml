# GitHub retires the runtimes of old actions, so a monthly pull request keeps their versions current.
version: 2
updates:
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
    groups:
      actions:
        patterns: ["*"]
