name: Voice

on: [push, pull_request]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          lfs: true
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      # Entries are named by their inputs, so any earlier cache is safe to start from.
      - uses: actions/cache@v4
        with:
          path: .voice-cache
          key: voice-${{ hashFiles('pom.xml', 'lexicon.txt', 'src/main/voice/**') }}
          restore-keys: voice-
      - run: mvn -B verify -Dvoice.cache=.voice-cache
      # The report matters most when a gate has failed.
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: voice
          path: |
            target/*.jar
            target/voice/*.txt
            target/voice/metrics.json
            target/voice/report/
