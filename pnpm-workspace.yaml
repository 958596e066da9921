packages:
  - packages/*
  - apps/*
  - .storybook
  - e2e

allowBuilds:
  node: true
  esbuild: true
  aws-sdk: false
  "@prisma/engines": false
  better-sqlite3: false
  msw: false
  prisma: false
  workerd: false
