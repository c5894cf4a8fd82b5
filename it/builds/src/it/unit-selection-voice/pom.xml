<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.voicejar.it</groupId>
    <artifactId>setup</artifactId>
    <version>1.0</version>
    <relativePath/>
  </parent>
  <artifactId>unit-selection-voice</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>voice</module>
    <module>app</module>
  </modules>
</project>
