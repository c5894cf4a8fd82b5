<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.voicejar.it</groupId>
    <artifactId>setup</artifactId>
    <version>1.0</version>
    <relativePath/>
  </parent>
  <artifactId>robin</artifactId>
  <packaging>voice</packaging>
  <properties>
    <voice.corpus>src/main/voice</voice.corpus>
    <voice.base>dev.voicejar.it:bob:1.0</voice.base>
  </properties>
</project>
