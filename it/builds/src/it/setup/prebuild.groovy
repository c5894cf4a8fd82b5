// An earlier run's releases came from another compiler, and would be refused as changed.
assert new File(localRepositoryPath, 'dev/voicejar/it').deleteDir()
new dev.voicejar.it.Build(binding.variables).corpus('bob/src/main/voice', 12)
true
